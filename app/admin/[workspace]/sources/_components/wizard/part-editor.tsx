import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLocalise } from "@/components/fields/use-formatting";
import { CardBody } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import { type Collection, FIELD_TYPES, type FieldType, fieldTypes } from "@/lib/modules/collections/schema";
import { isMappable } from "@/lib/modules/sources/schema";
import { type Choice, NEW_FIELD, type Part, retarget, SKIP } from "./plan";

const NEW_TYPES = FIELD_TYPES.filter((type) => isMappable({ type }) && type !== "relation" && type !== "blocks");

function ChoiceRow({
  choice,
  collection,
  onChange,
}: {
  choice: Choice;
  collection?: Collection;
  onChange(change: Partial<Choice>): void;
}): ReactNode {
  const t = useTranslations();
  const localise = useLocalise();
  const { path, samples, target, label, type } = choice;
  const targets = [
    { value: SKIP, label: t("sources.wizard.skip") },
    { value: NEW_FIELD, label: t("sources.wizard.new_field") },
    ...(collection?.fields.filter(isMappable) ?? []).map((field) => ({
      value: field.key,
      label: localise(field.label),
    })),
  ];
  return (
    <li className="grid grid-cols-2 items-center gap-2 px-4 py-2.5 sm:grid-cols-[3fr_2fr_2fr_2fr] sm:px-5">
      <div className="min-w-0">
        <p className="truncate font-medium">
          <bdi>{path}</bdi>
        </p>
        <p className="truncate text-xs text-muted">
          <bdi>{samples.join(" · ") || t("sources.wizard.no_sample")}</bdi>
        </p>
      </div>
      <Select
        aria-label={t("sources.wizard.target", { path })}
        options={targets}
        value={target}
        onValueChange={(next) => onChange({ target: next })}
      />
      {target === NEW_FIELD && (
        <>
          <Input
            aria-label={t("sources.wizard.label", { path })}
            dir="auto"
            maxLength={200}
            value={label}
            onChange={(event) => onChange({ label: event.target.value })}
          />
          <Select
            aria-label={t("sources.wizard.type", { path })}
            options={NEW_TYPES.map((value) => ({ value, label: t(fieldTypes[value].label) }))}
            value={type}
            onValueChange={(next) => onChange({ type: next as FieldType })}
          />
        </>
      )}
    </li>
  );
}

interface PartEditorProps<T extends Part> {
  part: T;
  label: string;
  collections: Collection[];
  /** A source never moves to another collection. */
  fixed?: boolean;
  shows?(choice: Choice): boolean;
  onChange(part: T): void;
}

/** A collection, and the field of it that each path fills. */
export function PartEditor<T extends Part>({
  part,
  label,
  collections,
  fixed,
  shows,
  onChange,
}: PartEditorProps<T>): ReactNode {
  const t = useTranslations("sources.wizard");
  const localise = useLocalise();
  const find = (key: string): Collection | undefined => collections.find((each) => each.key === key);
  return (
    <>
      <CardBody className="grid gap-4 sm:grid-cols-2 sm:p-5">
        <Field label={label}>
          {(control) => (
            <Select
              {...control}
              disabled={fixed}
              placeholder={t("new_collection")}
              options={collections.map(({ key, name }) => ({ value: key, label: localise(name) }))}
              value={part.collection}
              onValueChange={(key) => onChange(retarget(part, find(key)))}
            />
          )}
        </Field>
        {!part.collection && (
          <Field label={t("collection_name")}>
            {(control) => (
              <Input
                {...control}
                dir="auto"
                maxLength={200}
                value={part.name}
                onChange={({ target }) => onChange({ ...part, name: target.value })}
              />
            )}
          </Field>
        )}
      </CardBody>
      <ul className="divide-y border-t">
        {part.choices.map(
          (choice, index) =>
            (shows?.(choice) ?? true) && (
              <ChoiceRow
                key={index}
                choice={choice}
                collection={find(part.collection)}
                onChange={(change) =>
                  onChange({ ...part, choices: part.choices.with(index, { ...choice, ...change }) })
                }
              />
            ),
        )}
      </ul>
    </>
  );
}
