import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Blueprint } from "@/lib/modules/collections/schema";
import { allWords, BeforeAndAfter } from "./change-list";

/** What differs between two blueprints, apart from their fields. */
export function OptionChanges({ before, after }: { before: Blueprint; after: Blueprint }): ReactNode {
  const t = useTranslations();
  const describe = (blueprint: Blueprint) => ({
    name: allWords(blueprint.name),
    description: allWords(blueprint.description) || t("records.diff.none"),
    icon: blueprint.icon?.replace(/-\d*/g, " ").trim() ?? t("records.diff.none"),
    title_field:
      allWords(blueprint.fields.find(({ id }) => id === blueprint.title_field)?.label) || t("records.field.automatic"),
    enabled: t(blueprint.enabled === false ? "collections.no" : "collections.yes"),
  });
  const [was, is] = [describe(before), describe(after)];
  const changed = (Object.keys(is) as (keyof typeof is)[]).filter((name) => was[name] !== is[name]);
  if (!changed.length) return null;
  return (
    <div className="grid gap-2 px-4 py-3 not-last:border-b">
      {changed.map((name) => (
        <BeforeAndAfter key={name} name={t(`records.options.${name}`)} before={was[name]} after={is[name]} />
      ))}
    </div>
  );
}
