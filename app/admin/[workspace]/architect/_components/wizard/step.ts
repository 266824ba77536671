import type { ComponentType } from "react";
import type { z } from "zod";
import type { LocalisedText } from "@/lib/core/localised";

/** A step of a developer's own. What it asks is kept in the blueprint's `extra`, where hooks find it. */
export interface WizardStep {
  label: LocalisedText;
  /** Rendered inside the wizard's form, so it holds the admin kit's fields, named `extra.something`. */
  Fields: ComponentType;
  /** Checks `extra` before the step is left. */
  schema?: z.ZodType;
}
