import { useWatch } from "react-hook-form";
import { z } from "zod";
import { type Attribute, type DataSource, shortcodeInputSchema } from "@/lib/modules/shortcodes/schema";

// The version is one of the form's values, so that a refresh cannot move it while there are unsaved changes.
export const formSchema = shortcodeInputSchema.extend({ version: z.number().optional() });

export interface Values {
  tag: string;
  label: string;
  attributes: Attribute[];
  template: string;
  source: DataSource | null;
  active: boolean;
  version?: number;
}

/** The form as it stands, with the attributes that have a name. The source's own counts as one. */
export function useDraft(): Values {
  const values = useWatch() as Values;
  const named = values.attributes.flatMap((each) =>
    each.name.trim() ? { ...each, name: each.name.trim().toLowerCase() } : [],
  );
  const lookup = values.source?.attribute.trim().toLowerCase();
  const declared = !lookup || named.some(({ name }) => name === lookup);
  return { ...values, attributes: declared ? named : [{ name: lookup, default: "" }, ...named] };
}
