import { ArrowRight } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormatting, useLocalise } from "@/components/fields/use-formatting";
import { Badge, type Tone } from "@/components/ui/badge";
import { Icon } from "@/components/ui/icon";
import type { LocalisedText } from "@/lib/core/localised";
import { type Field, type FieldChange, fieldTypes, formatValue } from "@/lib/modules/collections/schema";
import { usePrivacyChoices } from "./use-privacy-choices";

const TONES: Record<FieldChange["kind"], Tone> = { added: "success", removed: "danger", changed: "info" };
type Property = Exclude<keyof Field, "id">;

export function BeforeAndAfter({ name, before, after }: { name: string; before: string; after: string }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
      <span className="w-32 shrink-0 text-muted">{name}</span>
      <del dir="auto" className="rounded-sm bg-danger-soft px-1 wrap-anywhere text-danger">
        {before}
      </del>
      <ArrowRight aria-hidden className="size-3.5 text-muted rtl:rotate-180" />
      <ins dir="auto" className="rounded-sm bg-success-soft px-1 wrap-anywhere text-success no-underline">
        {after}
      </ins>
    </div>
  );
}

/** Every translation, or a change to one of them would not show. */
export function allWords(text: LocalisedText | undefined): string {
  return typeof text === "object" ? Object.values(text).join(" / ") : (text ?? "");
}

function useWording(): (field: Field, property: Property) => string {
  const t = useTranslations();
  const format = useFormatter();
  const choices = usePrivacyChoices();
  const formatting = useFormatting();

  function privacyOf({ privacy }: Field): string {
    if (!privacy) return t("collections.no");
    const names = (list: keyof Omit<typeof choices, "defaults">, values: (string | undefined)[] = []): string[] =>
      choices[list].filter(({ value }) => values.includes(value)).map(({ label }) => label);
    const who = [
      ...names("roles", privacy.roles),
      ...names("permissions", privacy.permissions),
      ...names("rules", [privacy.rule]),
    ];
    const barred = names("roles", privacy.hidden_roles);
    return [
      ...names("modes", [privacy.mode ?? choices.defaults.mode]),
      ...names("masks", [privacy.mask]),
      privacy.mask === "custom" && `${privacy.keep_first ?? 0} + ${privacy.keep_last ?? 0}`,
      privacy.blur && t("records.diff.blur", { blur: privacy.blur }),
      privacy.never || !who.length ? t("records.diff.nobody") : format.list(who),
      barred.length && t("records.diff.never", { roles: format.list(barred) }),
    ]
      .filter(Boolean)
      .join(" · ");
  }

  function wordsFor(field: Field, property: Property): string {
    const value = field[property];
    if (property === "privacy") return privacyOf(field);
    if (property === "type") return t(fieldTypes[field.type].label);
    if (property === "label" || property === "help") return allWords(field[property]);
    if (property === "title_field") return t(value ? "records.diff.chosen_field" : "records.field.automatic");
    if (property === "default") return formatValue(field, value, formatting);
    if (property !== "options")
      return typeof value === "boolean" ? t(value ? "collections.yes" : "collections.no") : String(value ?? "");
    const options = field.options ?? [];
    return options
      .map(({ label, color }) => allWords(label) + (color ? ` (${t(`records.choices.colours.${color}`)})` : ""))
      .join(", ");
  }

  return (field, property) => wordsFor(field, property) || t("records.diff.none");
}

interface ChangeListProps<C extends FieldChange> {
  changes: C[];
  /** More about one change, such as what it does to records. */
  children?(change: C): ReactNode;
}

/** What differs between two blueprints, field by field. */
export function ChangeList<C extends FieldChange>({ changes, children }: ChangeListProps<C>): ReactNode {
  const t = useTranslations();
  const localise = useLocalise();
  const wording = useWording();
  return (
    <ul className="divide-y">
      {changes.map((change, index) => {
        const { kind, before, after } = change;
        const field = after ?? before;
        const properties = change.properties.filter((name): name is Property => name !== "position");
        const moved = kind === "changed" && !properties.length;
        return (
          field && (
            <li key={index} className="grid gap-2 px-4 py-3">
              <div className="flex items-center gap-2">
                <Icon name={fieldTypes[field.type].icon} className="text-muted" />
                <bdi className="truncate font-medium">{localise(field.label)}</bdi>
                <span className="shrink-0 text-xs text-muted">{t(fieldTypes[field.type].label)}</span>
                <Badge tone={moved ? "neutral" : TONES[kind]} className="ms-auto shrink-0">
                  {t(`records.diff.${moved ? "moved" : kind}`)}
                </Badge>
              </div>
              <div className="grid gap-2 ps-6 empty:hidden">
                {before &&
                  after &&
                  properties.map((name) => (
                    <BeforeAndAfter
                      key={name}
                      name={t(`records.field.${name}`)}
                      before={wording(before, name)}
                      after={wording(after, name)}
                    />
                  ))}
                {children?.(change)}
              </div>
            </li>
          )
        );
      })}
    </ul>
  );
}
