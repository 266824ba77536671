"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { upload } from "@/components/admin/api";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DropZone, FileRow } from "@/components/ui/drop-zone";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import type { CardTemplate, SourceField, SourceInfo } from "@/lib/modules/cards/schema";
import { sourceOf, sourceOptions } from "./source-choice";

const LEAVE_OUT = "-";

interface Props {
  sources: SourceInfo[];
  initialSource: string;
  onClose(): void;
}

export function ImportTemplateDialog({ sources, initialSource, onClose }: Props): ReactNode {
  const t = useTranslations("editor");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const [file, setFile] = useState<File>();
  const [source, setSource] = useState(initialSource);
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const [outcome, setOutcome] = useState<{ busy?: boolean; error?: string; missing?: SourceField[] }>({});
  const { data: available = [] } = useApi<SourceField[]>("/card-sources/fields", { query: sourceOf(source) });
  const { missing = [] } = outcome;

  function startAgain(): void {
    setChosen({});
    setOutcome({});
  }

  async function submit(): Promise<void> {
    setOutcome({ missing, busy: true });
    const fields = Object.fromEntries(missing.map(({ key }) => [`fields[${key}]`, chosen[key] ?? LEAVE_OUT]));
    const result = await upload<CardTemplate>(workspace.slug, "/card-templates/import", {
      ...sourceOf(source),
      ...fields,
      file,
    });
    if (result.ok) return router.push(href(`/cards/templates/${result.data.id}`));
    setOutcome((result.details as { missing: SourceField[] } | undefined) ?? { missing, error: result.message });
  }

  const footer = (
    <Button variant="primary" loading={outcome.busy} disabledReason={!file && t("file.drop")} onClick={submit}>
      {t("file.submit")}
    </Button>
  );

  return (
    <Dialog open onOpenChange={onClose} title={t("file.title")} footer={footer} className="flex flex-col gap-4">
      {outcome.error && <Alert tone="danger">{outcome.error}</Alert>}
      {file ? (
        <FileRow file={file} onRemove={() => (setFile(undefined), startAgain())} />
      ) : (
        <DropZone
          label={t("file.drop")}
          hint={t("file.hint")}
          accept=".json"
          onFiles={([dropped]) => setFile(dropped)}
        />
      )}
      <Field label={t("list.source")}>
        {(control) => (
          <Select
            {...control}
            options={sourceOptions(sources)}
            value={source}
            onValueChange={(next) => (setSource(next), startAgain())}
          />
        )}
      </Field>
      {missing.length > 0 && <Alert tone="info">{t("file.match")}</Alert>}
      {missing.map(({ key, label, type }) => (
        <Field key={key} label={label}>
          {(control) => (
            <Select
              {...control}
              options={[
                { value: LEAVE_OUT, label: t("file.leave_out") },
                ...available
                  .filter((field) => (field.type === "image") === (type === "image"))
                  .map((field) => ({ value: field.key, label: field.label })),
              ]}
              value={chosen[key] ?? LEAVE_OUT}
              onValueChange={(value) => setChosen({ ...chosen, [key]: value })}
            />
          )}
        </Field>
      ))}
    </Dialog>
  );
}
