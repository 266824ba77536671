import { z } from "zod";
import { catalogueFor } from "@/lib/core/messages";
import { instantSchema } from "@/lib/core/schemas";

export const auditEventSchema = z.object({
  id: z.string(),
  action: z.string(),
  /** The action in the reader's words. */
  description: z.string(),
  /** The name of the person or key at the time. */
  actor: z.string(),
  actor_type: z.string(),
  actor_id: z.string(),
  address: z.string().nullable(),
  user_agent: z.string().nullable(),
  target_id: z.string().nullable(),
  record_id: z.string().nullable(),
  label: z.string().nullable(),
  before: z.unknown(),
  after: z.unknown(),
  created_at: instantSchema,
});

export type AuditEvent = z.output<typeof auditEventSchema>;

const wordings = new Map<string, Map<string, string>>();

export function humanise(name: string): string {
  const words = name.replaceAll("_", " ").replaceAll(".", ": ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The catalogue's words for each action, such as `members.remove`. */
export function actionWordings(locale: string): Map<string, string> {
  const known = wordings.get(locale);
  if (known) return known;
  const catalogue = catalogueFor(locale);
  // A module words its own actions under `audit_actions` in its part of the catalogue.
  const parts = Object.values(catalogue).flatMap((part) => ("audit_actions" in part ? [part.audit_actions] : []));
  const nouns = [catalogue.team.actions, ...parts].flatMap((part) =>
    Object.entries(part as Record<string, Record<string, string>>),
  );
  const pairs = nouns.flatMap(([noun, verbs]) =>
    Object.entries(verbs).map(([verb, words]) => [`${noun}.${verb}`, words] as const),
  );
  const made = new Map<string, string>(pairs);
  wordings.set(locale, made);
  return made;
}

/** The log outlives the operations that wrote it, so an action may have no wording left. */
export function describeAction(action: string, locale: string): string {
  return actionWordings(locale).get(action) ?? humanise(action);
}

/** The actions whose wording contains the text. */
export function actionsWorded(text: string, locale: string): string[] {
  const matching = [...actionWordings(locale)].filter(([, words]) => words.toLowerCase().includes(text.toLowerCase()));
  return matching.map(([action]) => action);
}

export interface Change {
  /** The keys that lead to the value. */
  path: string[];
  before: unknown;
  after: unknown;
}

function isNested(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return !Array.isArray(value) || value.some((item) => typeof item === "object" && item !== null);
}

/** The values that differ, down to plain ones and lists of them. */
export function changesBetween(before: unknown, after: unknown, path: string[] = []): Change[] {
  if (JSON.stringify(before ?? null) === JSON.stringify(after ?? null)) return [];
  if (!isNested(before) && !isNested(after)) return [{ path, before, after }];
  const [from, to] = [before, after].map((side) => new Map(isNested(side) ? Object.entries(side) : []));
  const plain = changesBetween(isNested(before) ? null : before, isNested(after) ? null : after, path);
  const keys = new Set([...(from?.keys() ?? []), ...(to?.keys() ?? [])]);
  return [...plain, ...[...keys].flatMap((key) => changesBetween(from?.get(key), to?.get(key), [...path, key]))];
}
