import type { Actor } from "@/lib/core/actor";
import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "../../manifest";
import {
  type Concealment,
  type Field,
  type FieldType,
  type FieldValue,
  formatValue,
  type Formatting,
  isPrivate,
  type PrivacySettings,
  STAND_IN,
} from "../../schema";
import type { StoredRecord } from "../storage/records";
import { isAllowed, mayReveal, modeOf, seesPlainly } from "./access";
import { HIDDEN, maskText } from "./masks";

/**
 * What a read is for, which decides what becomes of private values.
 * - `screen`: each field's mode.
 * - `masked`: masks, whoever asks.
 * - `omit`: blanks, whoever asks; for what leaves the workspace, such as webhooks and public pages.
 * - `print`, `email`: real where the actor may reveal, and logged; masks otherwise.
 * - `export`: the same, but only with the permission to export unmasked.
 * - `compare`: real where the actor may reveal, and not logged; for telling what changed, never for showing.
 */
export type Purpose = "screen" | "masked" | "omit" | "print" | "email" | "export" | "compare";

/** A value from a short list is given away by its length or its first letter. */
const ALWAYS_HIDDEN: FieldType[] = ["boolean", "select", "multi_select", "image", "json", "relation"];
const HIDDEN_BY_DEFAULT: FieldType[] = ["integer", "decimal", "auto_number", "date", "datetime"];

function maskOfText(field: Field, text: string, settings: PrivacySettings): string {
  const { type, privacy = {} } = field;
  if (ALWAYS_HIDDEN.includes(type) || (!privacy.mask && HIDDEN_BY_DEFAULT.includes(type))) return HIDDEN;
  const byType = type === "email" || type === "phone" ? type : settings.mask;
  return maskText(text, { ...privacy, mask: privacy.mask ?? byType });
}

export function maskValue(field: Field, value: FieldValue, settings: PrivacySettings, formatting: Formatting): string {
  return maskOfText(field, formatValue(field, value, formatting), settings);
}

/** Whether input for a private field is something that we sent in place of a value. Masking a mask changes nothing. */
export function isMask(field: Field, input: unknown, settings: PrivacySettings): boolean {
  if (typeof input !== "string" || !isPrivate(field)) return false;
  const text = input.trim();
  return text === STAND_IN || /^\*+$/.test(text) || (text.includes("*") && maskOfText(field, text, settings) === text);
}

export function showsRealValue(
  actor: Actor,
  field: Field,
  settings: PrivacySettings,
  record: StoredRecord,
  purpose: Purpose,
): boolean {
  if (!isPrivate(field)) return true;
  if (purpose === "screen") return seesPlainly(actor, field, settings, record);
  const entitled =
    purpose === "print" ||
    purpose === "email" ||
    purpose === "compare" ||
    (purpose === "export" && can(actor, collectionPermissions.exportPrivate));
  return entitled && mayReveal(actor, field, settings, record);
}

/** What is sent in place of a value, and how to draw it. */
export function conceal(
  actor: Actor,
  field: Field,
  settings: PrivacySettings,
  record: StoredRecord,
  purpose: Purpose,
): { text: string | null; concealment: Concealment } {
  const mode = modeOf(field, settings);
  const masked = purpose !== "screen" || mode === "mask" || mode === "hybrid";
  const sharp = masked && (mode !== "hybrid" || isAllowed(actor, field, record));
  const blur = sharp ? 0 : (field.privacy?.blur ?? settings.blur);
  const concealment = { mode, blur, revealable: mayReveal(actor, field, settings, record) };
  const value = record.values[field.id];
  if (value === undefined || purpose === "omit") return { text: null, concealment };
  return { text: masked ? maskValue(field, value, settings, actor.workspace) : STAND_IN, concealment };
}
