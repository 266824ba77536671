import type { Field } from "@/lib/modules/collections/schema";
import type { Problems } from "./draft";

/** What each part of a field's settings is given. */
export interface SettingsProps {
  field: Field;
  /** Absent for a field that has not been saved yet. */
  saved?: Field;
  problems: Problems;
  onChange(change: Partial<Field>): void;
}
