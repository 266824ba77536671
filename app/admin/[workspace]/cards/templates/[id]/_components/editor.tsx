"use client";

import { ArrowLeft, Monitor, Printer } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { CardPreview } from "@/components/cards/card-preview";
import { useLayout } from "@/components/cards/use-layout";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink, IconButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Input } from "@/components/ui/input";
import { useHotkey } from "@/components/ui/use-hotkey";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { type CardTemplate, printCardsPath, type SourceField } from "@/lib/modules/cards/schema";
import { Canvas } from "./canvas/canvas";
import { Inspector } from "./inspector/inspector";
import { LayersPanel } from "./layers-panel";
import { Problems } from "./problems";
import { RecordBar } from "./record-bar";
import { DraftContext, useNewDraft } from "./state/use-draft";
import { useSaving } from "./state/use-saving";
import { useShortcuts } from "./state/use-shortcuts";
import { Toolbar, type View } from "./toolbar";

export function Editor({ template, fields }: { template: CardTemplate; fields: SourceField[] }): ReactNode {
  const t = useTranslations();
  const { can, href } = useWorkspace();
  const draft = useNewDraft(template, fields);
  const [name, setName] = useState(template.name);
  const [recordId, setRecordId] = useState<string>();
  const [view, setView] = useState<View>({ zoom: 1, guides: true, snapping: true });
  const live = useLayout({
    source: template.source,
    collection: template.collection,
    record_id: recordId,
    ...draft.design,
  });
  const { dirty, busy, save } = useSaving(draft, name.trim() || template.name);
  const onKeyDown = useShortcuts(draft);
  useHotkey("mod+s", save);

  return (
    <DraftContext value={draft}>
      <div className="flex flex-col lg:h-[calc(100dvh-var(--spacing-bar))]">
        <header className="flex flex-wrap items-center gap-2 border-b px-3 py-2">
          <h1 className="sr-only">{template.name}</h1>
          <IconButton asChild label={t("cards.templates")}>
            <Link href={href("/cards/templates")}>
              <ArrowLeft aria-hidden className="rtl:rotate-180" />
            </Link>
          </IconButton>
          <Input
            aria-label={t("editor.bar.name")}
            maxLength={200}
            value={name}
            onChange={({ target }) => setName(target.value)}
            className="w-64 min-w-0 border-transparent text-base font-semibold hover:border-border-strong max-lg:flex-1"
          />
          <Badge>{template.source_name}</Badge>
          {template.archived && <Badge tone="warning">{t("cards.status.archived")}</Badge>}
          <span role="status" className="ms-auto text-xs text-muted">
            {dirty && t("editor.bar.unsaved")}
          </span>
          {can(cardPermissions.print) && !template.archived && (
            <ButtonLink
              href={href(printCardsPath({ template: template.id }))}
              icon={<Printer aria-hidden />}
              disabledReason={dirty && t("editor.bar.save_first")}
            >
              {t("editor.list.print")}
            </ButtonLink>
          )}
          <Button
            variant="primary"
            loading={busy}
            disabledReason={!can(cardPermissions.design) && t("editor.bar.read_only")}
            onClick={save}
          >
            {t("editor.bar.save")}
          </Button>
        </header>
        <div className="mx-auto max-w-md p-4 lg:hidden">
          <CardPreview template={template} alt={t("cards.sides.front")} />
          <EmptyState
            icon={<Monitor />}
            title={t("editor.bar.narrow_title")}
            description={t("editor.bar.narrow_body")}
          />
        </div>
        <div className="flex min-h-0 flex-1 flex-col max-lg:hidden">
          <Toolbar view={view} onView={(change) => setView({ ...view, ...change })} />
          <div className="flex min-h-0 flex-1">
            <LayersPanel onKeyDown={onKeyDown} />
            <div className="flex min-w-0 flex-1 flex-col">
              <div className="relative flex min-h-0 flex-1 flex-col">
                <Canvas live={live} onKeyDown={onKeyDown} {...view} />
                <Problems live={live} />
              </div>
              <RecordBar record={live.layout?.record} onChoose={setRecordId} />
            </div>
            <Inspector />
          </div>
        </div>
      </div>
    </DraftContext>
  );
}
