import { useLocale } from "next-intl";
import { createContext, use } from "react";
import { type BlockSet, type Label, labelText } from "@/lib/modules/blocks/schema";

/** What every field of an editor needs to know. */
export interface Editing {
  set: BlockSet;
  /** The language being edited, and the workspace's first. */
  locale: string;
  main: string;
  /** By paths such as `blocks.0.data.headline`. */
  errors: Record<string, string | undefined>;
}

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error("A block's fields are drawn inside a BlockList.");
  return editing;
}

export function useLabel(): (label: Label) => string {
  const locale = useLocale();
  return (label) => labelText(label, locale);
}

export function errorsBelow(errors: Editing["errors"], path: string): string[] {
  return Object.entries(errors).flatMap(([at, error]) =>
    error && (at === path || at.startsWith(`${path}.`)) ? error : [],
  );
}
