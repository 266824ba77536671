import { type Field, isPrivate, STAND_IN } from "@/lib/modules/collections/schema";
import { isMask } from "@/lib/modules/collections/server";
import type { BoundPlan } from "./bind-plan";

const STARS = /[*•]/;

/**
 * Whether a cell is a mask from an export rather than a value. `stored` is the matched record's text, which for a
 * private field may itself be masked. The field's privacy may have changed since the file was made, so text that could
 * be the stored value with a part starred out counts too.
 */
export function isMaskedCell(text: string, field: Field, { collection }: BoundPlan, stored?: string): boolean {
  if (!STARS.test(text)) return false;
  if (text === STAND_IN || isMask(field, text, collection.privacy_settings)) return true;
  if (!stored) return false;
  const starredOut = /[*•]{3}/.test(text);
  if (isPrivate(field)) return starredOut || text === stored;
  const parts = text.split(/[*•]+/);
  return starredOut && !STARS.test(stored) && stored.startsWith(parts[0] ?? "") && stored.endsWith(parts.at(-1) ?? "");
}
