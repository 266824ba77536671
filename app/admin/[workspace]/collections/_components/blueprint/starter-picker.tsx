import { FilePlus, FileSpreadsheet } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ReactNode, Suspense } from "react";
import { WithCatalogue } from "@/components/admin/language/with-catalogue";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Badge } from "@/components/ui/badge";
import { Icon } from "@/components/ui/icon";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { starters } from "@/lib/modules/collections/schema";
import { type Draft, draftFrom } from "./draft";

const TILE =
  "flex flex-col items-start gap-2 rounded-xl border bg-surface p-4 text-start transition-colors hover:border-outline";

function Tile({
  icon,
  name,
  description,
  children,
}: {
  icon: ReactNode;
  name: string;
  description: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <>
      <span className="flex items-center gap-2.5 text-base font-medium">
        <span className="flex size-8 items-center justify-center rounded-lg bg-accent-soft text-accent-text">
          {icon}
        </span>
        {name}
      </span>{" "}
      <span className="text-muted">{description}</span>
      {children}
    </>
  );
}

interface StarterPickerProps {
  onPick(draft: Draft): void;
}

function Starters({ onPick }: StarterPickerProps): ReactNode {
  const t = useTranslations("records.wizard");
  const { workspace, can, href } = useWorkspace();
  const localise = useLocalise();
  const all = starters(workspace.locales[0] ?? "");
  const blank = { key: "", name: "", fields: all[0]?.fields.slice(0, 1) ?? [] };
  // Someone who may not make fields private could not save a starter that has one.
  const offered = can(collectionPermissions.privacy)
    ? all
    : all.map((starter) => ({ ...starter, fields: starter.fields.filter((field) => !field.privacy) }));

  return (
    <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-3">
      {offered.map((starter) => (
        <button key={starter.key} type="button" className={TILE} onClick={() => onPick(draftFrom(starter))}>
          <Tile
            icon={<Icon name={starter.icon} />}
            name={localise(starter.name)}
            description={localise(starter.description)}
          >
            <span aria-hidden className="mt-1 flex flex-wrap gap-1">
              {starter.fields.map(({ key, label }) => (
                <Badge key={key}>{localise(label)}</Badge>
              ))}
            </span>
          </Tile>
        </button>
      ))}
      <button type="button" className={TILE} onClick={() => onPick(draftFrom(blank))}>
        <Tile icon={<FilePlus aria-hidden />} name={t("blank")} description={t("blank_hint")} />
      </button>
      <Link href={href("/imports/new")} className={TILE}>
        <Tile icon={<FileSpreadsheet aria-hidden />} name={t("from_file")} description={t("from_file_hint")} />
      </Link>
    </div>
  );
}

/** Starters are worded in the workspace's language, which may not be the reader's. */
export function StarterPicker(props: StarterPickerProps): ReactNode {
  return (
    <Suspense>
      <WithCatalogue locale={useWorkspace().workspace.locales[0]}>
        <Starters {...props} />
      </WithCatalogue>
    </Suspense>
  );
}
