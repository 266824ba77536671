import { useMessages, useTranslations } from "next-intl";
import type { z } from "zod";
import type { Option } from "@/components/ui/select";
import type { Catalogue } from "@/lib/core/messages";
import { type CardElement, elementSchema } from "@/lib/modules/cards/schema";
import { useDraft } from "../state/use-draft";
import type { Binding } from "./controls";

type Words = Catalogue["editor"]["element"];
type KeysOf<T> = { [K in keyof Words]: Words[K] extends T ? K : never }[keyof Words];

interface Bindings<E> {
  /** A property whose label has the same name in the catalogue. */
  bind<K extends keyof E & KeysOf<string>>(key: K): Binding<E[K]>;
  optionsOf(group: KeysOf<object>): Option[];
  set(change: Partial<E>, gesture?: string): void;
}

export function useBindings<E extends CardElement>(element: E): Bindings<E> {
  const t = useTranslations("editor.element");
  const words = useMessages().editor.element;
  const { editSelected } = useDraft();
  const shape = elementSchema.options.find((option) => option.shape.type.value === element.type)?.shape as Record<
    string,
    z.ZodType
  >;
  const set: Bindings<E>["set"] = (change, gesture) => editSelected((current) => ({ ...current, ...change }), gesture);
  return {
    set,
    optionsOf: (group) => Object.entries(words[group]).map(([value, label]) => ({ value, label })),
    bind: (key) => ({
      label: t(key as KeysOf<string>),
      value: element[key],
      schema: shape[key] as z.ZodType,
      onChange: (value) => set({ [key]: value } as unknown as Partial<E>, key),
    }),
  };
}
