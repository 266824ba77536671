import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, type SyntheticEvent, useState } from "react";
import { DocumentInput } from "@/components/blocks/document-input";
import { ImageField } from "@/components/files/image-field";
import { Combobox, MultiCombobox } from "@/components/ui/combobox";
import type { ControlProps } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import { Segmented } from "@/components/ui/radio-group";
import type { Option } from "@/components/ui/select";
import type { LocalisedText } from "@/lib/core/localised";
import type { BlockDocument } from "@/lib/modules/blocks/schema";
import { type Field, type FieldType, formatValue, isPrivate } from "@/lib/modules/collections/schema";
import { LocalisedInput } from "./localised-input";
import { RelationPicker } from "./relation-picker";
import { useFormatting, useLocalise } from "./use-formatting";

export interface InputProps {
  field: Field;
  /** The stored value, or what was last typed. The server reads either. */
  value: unknown;
  /** Gives null for a blank. */
  onChange(value: unknown): void;
  /** For a relation, the other record's title. */
  label?: string;
  control: ControlProps & { disabled?: boolean; onBlur?(): void };
}

type Renderer = (props: InputProps) => ReactNode;

/** Numbers are typed as text too: a number input would silently drop what it cannot read. */
function typed(attributes: ComponentProps<"input">): Renderer {
  return function Typed({ value, onChange, control }) {
    return (
      <Input
        {...control}
        autoComplete="off"
        {...attributes}
        value={String(value ?? "")}
        onChange={(event) => onChange(event.target.value || null)}
      />
    );
  };
}

/** Neither a blank nor a date, so the server refuses it. */
const UNFINISHED = "?";

/** A browser gives a half-typed or impossible date as empty, often with no event, and saving that would clear the field. */
function dated(attributes: ComponentProps<"input">): Renderer {
  return function Dated({ value, onChange, control }) {
    function read({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
      const next = input.validity.badInput ? UNFINISHED : input.value || null;
      if (next !== (value || null)) onChange(next);
    }
    const text = value === UNFINISHED ? "" : String(value ?? "");
    return (
      <Input
        {...control}
        autoComplete="off"
        {...attributes}
        value={text}
        onChange={read}
        onKeyUp={read}
        onBlur={(event) => (read(event), control.onBlur?.())}
      />
    );
  };
}

function Words({ field, value, onChange, control }: InputProps): ReactNode {
  const multiline = field.type === "long_text";
  const change = (text: LocalisedText): void => onChange(text || null);
  if (field.translatable)
    return (
      <LocalisedInput {...control} multiline={multiline} value={value as LocalisedText | null} onChange={change} />
    );
  const Box = multiline ? Textarea : Input;
  return (
    <Box {...control} autoComplete="off" value={String(value ?? "")} onChange={(event) => change(event.target.value)} />
  );
}

/** Three states, because "no" is an answer and a blank is not. */
function YesOrNo({ field, value, onChange, control }: InputProps): ReactNode {
  const t = useTranslations();
  const options = [
    { value: "true", label: t("collections.yes") },
    { value: "false", label: t("collections.no") },
    ...(field.required ? [] : [{ value: "null", label: t("fields.not_set") }]),
  ];
  return (
    <Segmented
      {...control}
      options={options}
      value={String(value ?? null)}
      onValueChange={(next) => onChange(JSON.parse(next))}
    />
  );
}

const LocalTime = dated({ type: "datetime-local", max: "9999-12-31T23:59" });

/** Shows an instant as the workspace's wall clock, which is how the server reads what is typed. */
function Moment(props: InputProps): ReactNode {
  const { time_zone: timeZone } = useFormatting();
  const text = String(props.value ?? "");
  // Swedish writes dates as the input wants them.
  const clock = text.endsWith("Z")
    ? new Date(text).toLocaleString("sv", { timeZone }).replace(" ", "T").slice(0, -3)
    : text;
  return <LocalTime {...props} value={clock} />;
}

function useChoices({ options = [] }: Field): Option[] {
  const localise = useLocalise();
  return options.map(({ value, label }) => ({ value, label: localise(label) }));
}

function Choice(props: InputProps): ReactNode {
  const { field, value, onChange, control } = props;
  const options = useChoices(field);
  if (!options.length) return <Words {...props} />;
  return (
    <Combobox
      {...control}
      options={options}
      clearable={!field.required}
      value={value as string | null}
      onValueChange={(next) => onChange(next || null)}
    />
  );
}

function Choices(props: InputProps): ReactNode {
  const { field, value, onChange, control } = props;
  const options = useChoices(field);
  const formatting = { ...useFormatting(), locale: undefined };
  if (!options.length)
    return <Words {...props} value={Array.isArray(value) ? formatValue(field, value, formatting) : value} />;
  return (
    <MultiCombobox
      {...control}
      options={options}
      clearable
      value={Array.isArray(value) ? value : []}
      onValueChange={(next) => onChange(next.length ? next : null)}
    />
  );
}

function Picture({ field, value, onChange, control }: InputProps): ReactNode {
  return (
    <ImageField {...control} value={(value as string | null) ?? null} onChange={onChange} heldBack={isPrivate(field)} />
  );
}

function Json({ value, onChange, control }: InputProps): ReactNode {
  // Kept as typed while it is the source of the value, or each keystroke would be reformatted.
  const [draft, setDraft] = useState<{ text: string; value: unknown }>();
  const stored = value == null ? "" : typeof value === "string" ? value : JSON.stringify(value, null, 2);

  function change(text: string): void {
    const next: unknown = /^\s*(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)\s*$/.test(text)
      ? JSON.parse(text)
      : text || null;
    setDraft({ text, value: next });
    onChange(next);
  }

  const text = draft && draft.value === value ? draft.text : stored;
  return (
    <Textarea
      {...control}
      dir="ltr"
      spellCheck={false}
      className="font-mono"
      value={text}
      onChange={(event) => change(event.target.value)}
    />
  );
}

function AutoNumber({ field, value, control }: InputProps): ReactNode {
  const t = useTranslations("fields");
  return (
    <Input
      {...control}
      disabled
      placeholder={t("numbered_on_save")}
      value={formatValue(field, value, useFormatting())}
    />
  );
}

export const INPUTS: Record<FieldType, Renderer> = {
  text: Words,
  long_text: Words,
  integer: typed({ inputMode: "numeric" }),
  decimal: typed({ inputMode: "decimal" }),
  boolean: YesOrNo,
  date: dated({ type: "date", max: "9999-12-31" }),
  datetime: Moment,
  select: Choice,
  multi_select: Choices,
  email: typed({ inputMode: "email", dir: "ltr", autoCapitalize: "off" }),
  phone: typed({ type: "tel", dir: "ltr" }),
  url: typed({ inputMode: "url", dir: "ltr", autoCapitalize: "off" }),
  image: Picture,
  json: Json,
  auto_number: AutoNumber,
  blocks: ({ field, value, onChange, control }) => (
    <DocumentInput {...control} field={field} value={value as BlockDocument | null} onChange={onChange} />
  ),
  relation: ({ field, value, label, onChange, control }) => (
    <RelationPicker {...control} field={field} value={value as string | null} label={label} onChange={onChange} />
  ),
};
