"use client";

import { ChevronLeft, ChevronRight, MoveHorizontal } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Button, IconButton } from "@/components/ui/button";
import { Combobox } from "@/components/ui/combobox";
import type { Option } from "@/components/ui/select";
import type { Page } from "@/lib/core/paging";
import { tokensIn } from "@/lib/core/tokens";
import { elementsOf, isBuiltIn, type Layout } from "@/lib/modules/cards/schema";
import { type Draft, useDraft } from "./state/use-draft";

type Row = NonNullable<Layout["record"]>;

const ROWS = "/card-sources/rows";

/** The fields of the selected text, or else of the largest, which on a card is the name. */
function nameFields({ design, selected }: Draft): string[] {
  const texts = [
    ...selected,
    ...elementsOf(design).toSorted((a, b) => ("size_pt" in b ? b.size_pt : 0) - ("size_pt" in a ? a.size_pt : 0)),
  ];
  const paths = texts.map((element) => (element.type === "text" ? tokensIn(element.text).map(({ path }) => path) : []));
  return paths.map((all) => all.filter((path) => !isBuiltIn(path))).find((own) => own.length) ?? [];
}

/** Chooses the record that the canvas shows. */
export function RecordBar({
  record,
  onChoose,
}: {
  record: Row | null | undefined;
  onChoose(id: string): void;
}): ReactNode {
  const t = useTranslations("editor.records");
  const { slug } = useWorkspace().workspace;
  const draft = useDraft();
  const source = { source: draft.template.source, collection: draft.template.collection };
  const [index, setIndex] = useState<number | null>(1);
  const total = useApi<Page<Row>>(ROWS, { query: { ...source, per_page: 1 } }).data?.meta.total ?? 0;

  async function find(query: object): Promise<Row[]> {
    const result = await api<Page<Row>>(slug, "GET", ROWS, { ...source, ...query });
    if (!result.ok) notify({ title: result.message, tone: "danger" });
    return result.ok ? result.data.data : [];
  }

  async function show(query: object, position: number | null): Promise<void> {
    setIndex(position);
    const [row] = await find({ per_page: 1, ...query });
    if (row) onChoose(row.id);
  }

  function step(by: number): void {
    const page = index === null ? 1 : ((index - 1 + by + total) % total) + 1;
    void show({ page }, page);
  }

  if (!record)
    return <p className="flex h-row items-center justify-center border-t text-muted">{record === null && t("none")}</p>;
  const toOption = ({ id, label }: Row): Option => ({ value: id, label });
  return (
    <div className="flex min-h-row items-center justify-center gap-1 border-t px-3">
      <IconButton label={t("previous")} disabled={!total} onClick={() => step(-1)}>
        <ChevronLeft aria-hidden className="rtl:rotate-180" />
      </IconButton>
      <Combobox
        aria-label={t("label")}
        className="w-56 min-w-0"
        options={[toOption(record)]}
        load={async (search) => (await find({ search })).map(toOption)}
        value={record.id}
        onValueChange={(id) => {
          setIndex(null);
          onChoose(id);
        }}
      />
      <IconButton label={t("next")} disabled={!total} onClick={() => step(1)}>
        <ChevronRight aria-hidden className="rtl:rotate-180" />
      </IconButton>
      <span className="min-w-16 text-xs whitespace-nowrap text-muted">
        {index && total > 0 && t("position", { index, total })}
      </span>
      <Button
        variant="ghost"
        icon={<MoveHorizontal aria-hidden />}
        disabledReason={!nameFields(draft).length && t("no_names")}
        onClick={() => show({ longest: nameFields(draft).join(",") }, null)}
      >
        {t("longest")}
      </Button>
    </div>
  );
}
