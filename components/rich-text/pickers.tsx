"use client";

import { Braces, Brackets } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { OptionList } from "@/components/ui/option-list";
import { Popover } from "@/components/ui/popover";
import { type TagOffer, writeTag } from "@/lib/modules/shortcodes/schema";
import type { Insertion } from "./insert";
import type { InsertableToken } from "./props";

interface PickerProps {
  onInsert(insertion: Insertion): void;
}

interface FrameProps extends PickerProps {
  label: string;
  icon: ReactNode;
  children(pick: (insertion: Insertion) => void): ReactNode;
}

/** Inserts once the panel has closed, so that the focus ends in the text and not on the button. */
function PickerFrame({ label, icon, onInsert, children }: FrameProps): ReactNode {
  const [open, setOpen] = useState(false);
  const picked = useRef<Insertion | null>(null);
  return (
    <Popover
      label={label}
      open={open}
      onOpenChange={setOpen}
      className="w-80 p-0"
      onCloseAutoFocus={(event) => {
        if (!picked.current) return;
        event.preventDefault();
        onInsert(picked.current);
        picked.current = null;
      }}
      trigger={
        <Button size="sm" variant="ghost" icon={icon}>
          {label}
        </Button>
      }
    >
      {children((insertion) => {
        picked.current = insertion;
        setOpen(false);
      })}
    </Popover>
  );
}

export function TokenPicker({ tokens, onInsert }: PickerProps & { tokens: readonly InsertableToken[] }): ReactNode {
  const t = useTranslations("shortcodes.rich_text");
  const options = tokens.map(({ label, text }) => ({ value: text, label, hint: text }));
  return (
    <PickerFrame label={t("token")} icon={<Braces aria-hidden />} onInsert={onInsert}>
      {(pick) => <OptionList options={options} chosen={[]} onPick={({ value }) => pick({ text: value })} />}
    </PickerFrame>
  );
}

function ShortcodeChoice({ offers, onInsert }: PickerProps & { offers: TagOffer[] }): ReactNode {
  const t = useTranslations("shortcodes");
  const [chosen, setChosen] = useState<TagOffer>();
  const [values, setValues] = useState(new Map<string, string>());

  // What is left blank is left out, and so follows the default if that changes.
  function finish({ tag, attributes, encloses }: TagOffer): void {
    const given = attributes.map(({ name }): [string, string] => [name, values.get(name) ?? ""]);
    const text = writeTag(
      tag,
      given.filter(([, value]) => value),
    );
    onInsert(encloses ? { text, after: `[/${tag}]`, sample: t("example_content") } : { text });
  }

  function choose(tag: string): void {
    const offer = offers.find((each) => each.tag === tag);
    if (offer?.attributes.length === 0) finish(offer);
    else setChosen(offer);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    // React would carry it on to the form that the editor is in.
    event.stopPropagation();
    if (chosen) finish(chosen);
  }

  if (!chosen) {
    const options = offers.map(({ tag, label }) => ({ value: tag, label, hint: `[${tag}]` }));
    return <OptionList options={options} chosen={[]} onPick={({ value }) => choose(value)} />;
  }
  return (
    <form onSubmit={submit} className="flex flex-col gap-3 p-3">
      <p dir="auto" className="font-semibold">
        {chosen.label}
      </p>
      {chosen.attributes.map(({ name, default: fallback }, index) => (
        <Field key={name} label={name}>
          {(control) => (
            <Input
              {...control}
              autoFocus={index === 0}
              autoComplete="off"
              placeholder={fallback}
              value={values.get(name) ?? ""}
              onChange={(event) => setValues(new Map(values).set(name, event.target.value))}
            />
          )}
        </Field>
      ))}
      <Button type="submit" variant="primary" className="self-end">
        {t("rich_text.insert")}
      </Button>
    </form>
  );
}

export function ShortcodePicker({ offers, onInsert }: PickerProps & { offers: TagOffer[] }): ReactNode {
  const t = useTranslations("shortcodes.rich_text");
  return (
    <PickerFrame label={t("shortcode")} icon={<Brackets aria-hidden />} onInsert={onInsert}>
      {(pick) => <ShortcodeChoice offers={offers} onInsert={pick} />}
    </PickerFrame>
  );
}
