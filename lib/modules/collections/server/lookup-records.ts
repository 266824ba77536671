import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { authorise, type Context } from "@/lib/platform/context";
import { collectionPermissions } from "../manifest";
import { checkValue, type Field, fieldTypes, type Formatting, withoutRules } from "../schema";
import { resolvePath } from "./query/paths";
import { loadCollection, nameOf } from "./storage/collections";
import { keyOf } from "./storage/keys";
import { findHolders } from "./storage/value-index";

/** Enough to tell "one" from "several", and to name a few. */
const MOST_MATCHES = 10;
const MOST_PADDED_DIGITS = 12;

/** Equal for two inputs that the unique rule treats as one value. Null for a blank, or what the field cannot hold. */
export function matchKey(field: Field, input: unknown, formatting: Formatting): string | null {
  const checked = checkValue(withoutRules(field), input, formatting);
  return checked.ok && checked.value !== null ? keyOf(field, checked.value, formatting) : null;
}

function paddings(key: string): string[] {
  if (!/^\d+$/.test(key)) return [key];
  const bare = key.replace(/^0+(?=\d)/, "");
  const zeros = Math.max(MOST_PADDED_DIGITS, key.length) - bare.length;
  return [...new Set([key, ...Array.from({ length: zeros + 1 }, (_, count) => "0".repeat(count) + bare)])];
}

/**
 * For each value, the ids of the records that hold it in the field (by key or id), ignoring case.
 * With `ignoreLeadingZeros`, 123 also finds 00123; exact matches come first.
 */
export async function lookupRecords(
  context: Context,
  key: string,
  fieldKey: string,
  values: unknown[],
  { ignoreLeadingZeros = false } = {},
): Promise<string[][]> {
  authorise(context.actor, collectionPermissions.read);
  const { field, via } = await resolvePath(context, await loadCollection(context, key), fieldKey, "match_on");
  const { comparison } = fieldTypes[field.type];
  if (via || !comparison || field.type === "multi_select") {
    throw invalidField("match_on", msg("collections.errors.not_matchable", { field: nameOf(context, field) }));
  }
  const candidates = values.map((value) => {
    const exact = matchKey(field, value, context.workspace);
    return exact === null ? [] : ignoreLeadingZeros && comparison === "text" ? paddings(exact) : [exact];
  });
  const holders = await findHolders(context, field, candidates.flat(), MOST_MATCHES);
  return candidates.map((keys) => keys.flatMap((each) => holders.get(each) ?? []));
}
