import { type Message, msg, translate } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { collectionPermissions } from "../../manifest";
import { diffFields, type Field, fieldTypes, isPrivate, type Plan, type PlanStep } from "../../schema";
import { nameOf, type StoredCollection } from "../storage/collections";
import { CHUNK_SIZE } from "../storage/records";
import { needsRewrite } from "./convert-records";
import { type Finding, survey } from "./survey";

const WORDED_APART = ["key", "label", "type", "privacy", "position"];

function describeEdit(context: Context, before: Field, after: Field, properties: string[]): (Message | false)[] {
  const [was, field] = [nameOf(context, before), nameOf(context, after)];
  const typeName = ({ type }: Field) => translate(msg(fieldTypes[type].label), context.actor.locale);
  const privacy = isPrivate(before) === isPrivate(after) ? "privacy" : isPrivate(after) ? "private" : "public";
  const retyped = properties.includes("type");
  return [
    properties.includes("label") && msg("collections.plan.renamed", { from: was, to: field }),
    properties.includes("key") && msg("collections.plan.rekeyed", { from: before.key, to: after.key }),
    retyped && msg("collections.plan.retyped", { field, from: typeName(before), to: typeName(after) }),
    properties.includes("privacy") && msg(`collections.plan.${privacy}`, { field }),
    !retyped && properties.some((name) => !WORDED_APART.includes(name)) && msg("collections.plan.settings", { field }),
    properties.join() === "position" && msg("collections.plan.moved", { field }),
  ];
}

/** The gravest comes last. */
function describe(context: Context, { change, touched, lost, blanks, duplicates }: Finding): (Message | false)[] {
  const { before, after, properties } = change;
  const field = nameOf(context, (after ?? before) as Field);
  if (!after) return [msg("collections.plan.removed", { field, count: lost })];
  const filled = after.type === "auto_number" ? "numbered" : "filled";
  return [
    ...(before ? describeEdit(context, before, after, properties) : [msg("collections.plan.added", { field })]),
    !before && touched > 0 && msg(`collections.plan.${filled}`, { count: touched }),
    blanks > 0 && msg("collections.plan.blanks", { field, count: blanks }),
    Boolean(before) && lost > 0 && msg("collections.plan.lost", { field, count: lost }),
    duplicates > 0 && msg("collections.plan.duplicates", { field, count: duplicates }),
  ];
}

/** What saving these fields would do, and where each new auto-number's count starts. */
export async function makePlan(
  context: Context,
  collection: StoredCollection,
  fields: Field[],
): Promise<{ plan: Plan; counters: Record<string, number> }> {
  const changes = diffFields(collection, { fields });
  const { findings, touched } = await survey(context, collection, fields, changes);
  const counters = { ...collection.counters };

  const steps = findings.map((finding): PlanStep => {
    const { change, lost, examples, highest } = finding;
    if (change.after && highest) counters[change.after.id] = Math.max(highest, counters[change.after.id] ?? 0);
    return {
      ...change,
      notes: describe(context, finding).flatMap((note) => (note ? translate(note, context.actor.locale) : [])),
      touched: finding.touched,
      lost,
      examples: can(context.actor, collectionPermissions.read) ? examples : [],
      // Even an empty field takes its history with it.
      needs_consent: lost > 0 || change.kind === "removed",
      blocked: finding.duplicates > 0,
    };
  });
  const plan = {
    steps,
    touched,
    needs_consent: steps.some((step) => step.needs_consent),
    blocked: steps.some((step) => step.blocked),
    background: changes.some(needsRewrite) && collection.record_count + collection.trash_count > CHUNK_SIZE,
  };
  return { plan, counters };
}
