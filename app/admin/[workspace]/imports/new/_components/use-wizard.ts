import { useState } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { type Collection, keyFromLabel } from "@/lib/modules/collections/schema";
import type { ColumnChoice, Draft, ImportOptions } from "@/lib/modules/imports/schema";
import { type PreviewState, usePreview } from "./use-preview";

export type Reading = Pick<ImportOptions, "sheet" | "encoding" | "delimiter" | "header_row">;

interface Choices {
  /** An existing collection's key, or "" for a new one. */
  key: string;
  name: string;
  reading: Reading;
  columns: ColumnChoice[];
  /** Undefined until the person decides, and "" for no matching. */
  match?: string;
  keepBlanks: boolean;
}

export interface Wizard extends PreviewState, Choices {
  collections: Collection[];
  collection?: Collection;
  mayDesign: boolean;
  draft?: Draft;
  setDraft(draft: Draft | undefined): void;
  options: ImportOptions;
  choose(choices: Partial<Choices>): void;
  /** Columns move when the file is read differently, so what was said about them is dropped. */
  reread(reading: Reading): void;
  chooseColumn(choice: ColumnChoice): void;
}

/** Only what the person changed is sent; the server guesses the rest, in the same way for the preview and the import. */
export function useWizard(collections: Collection[], initialKey: string | undefined, previewing: boolean): Wizard {
  const mayDesign = useWorkspace().can(collectionPermissions.design);
  const [draft, setDraft] = useState<Draft>();
  const [suggested, setSuggested] = useState<string | null>(null);
  const [choices, setChoices] = useState<Choices>({
    key: (collections.find(({ key }) => key === initialKey) ?? (mayDesign ? undefined : collections[0]))?.key ?? "",
    name: "",
    reading: {},
    columns: [],
    keepBlanks: false,
  });
  const choose: Wizard["choose"] = (change) => setChoices((current) => ({ ...current, ...change }));

  const { key, name, reading, columns, match, keepBlanks } = choices;
  const options: ImportOptions = {
    ...reading,
    collection: key || keyFromLabel(name),
    collection_name: key ? undefined : name,
    match_on: (match ?? suggested) || undefined,
    keep_blanks: keepBlanks,
    columns,
  };
  const state = usePreview(draft, previewing ? options : null);
  const { preview, loading } = state;
  if (preview && !loading) {
    if (preview.suggested_match !== suggested) setSuggested(preview.suggested_match);
    if (match && !preview.columns.some(({ field }) => field?.key === match)) choose({ match: undefined });
  }

  return {
    ...state,
    ...choices,
    collections,
    collection: collections.find((each) => each.key === key),
    mayDesign,
    draft,
    setDraft,
    options,
    choose,
    reread: (change) => choose({ reading: change, columns: [] }),
    chooseColumn(choice) {
      const isRival = (other: ColumnChoice): boolean =>
        Boolean(choice.field) && other.field === choice.field && other.locale === choice.locale;
      choose({ columns: [...columns.filter((other) => other.index !== choice.index && !isRival(other)), choice] });
    },
  };
}
