import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { deleteUnusedFiles, removeFileUses } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { type Blueprint, type Field, isPrivate, type Plan, sameValue } from "../../schema";
import { nameOf, packBlueprint, type StoredCollection } from "../storage/collections";
import { applyImagePrivacy } from "../storage/images";
import { convertChunk, convertJob, needsRewrite } from "./convert-records";
import { makePlan } from "./make-plan";

function assertPermitted(plan: Plan, consent: boolean): void {
  const detail = (steps: Plan["steps"]) => steps.map(({ notes }) => notes.at(-1)).join(" ");
  if (plan.blocked) {
    const reason = msg("collections.plan.blocked", { detail: detail(plan.steps.filter((step) => step.blocked)) });
    throw new AppError("conflict", reason, { details: plan });
  }
  if (plan.needs_consent && !consent) {
    const reason = msg("collections.plan.needs_consent", {
      detail: detail(plan.steps.filter((step) => step.needs_consent)),
    });
    throw new AppError("conflict", reason, { details: plan });
  }
}

/** Other images stay in the library. Private ones are not in it, so nobody could ever find or delete them. */
async function releaseImages(context: Context, field: Field): Promise<void> {
  const held = await removeFileUses(context, { slot: field.id });
  if (!isPrivate(field)) return;
  const replaced = await context.db.$queryRaw<{ id: string }[]>`
    SELECT before ->> ${field.id} AS id FROM record_edits WHERE before ->> ${field.id} IS NOT NULL`;
  await deleteUnusedFiles(context, [...held, ...replaced.map(({ id }) => id)]);
}

/**
 * Makes the blueprint the locked collection's next revision. It holds at once, privacy included; the records
 * follow in this transaction when they are few, and otherwise in a job.
 */
export async function saveBlueprint(
  context: Context,
  collection: StoredCollection,
  blueprint: Blueprint,
  consent = false,
): Promise<StoredCollection> {
  const { db, actor } = context;
  const packed = packBlueprint(blueprint);
  if (collection.revision && sameValue(packed, packBlueprint(collection))) return collection;
  const { plan, counters } = await makePlan(context, collection, blueprint.fields);
  assertPermitted(plan, consent);

  const [id, revision] = [newId("rev"), collection.revision + 1];
  const rewrites = plan.steps.some(needsRewrite) && collection.record_count + collection.trash_count > 0;
  const conversion = rewrites ? { id, previous: collection.fields, cursor: "", completed_count: 0 } : null;
  const saved: StoredCollection = {
    ...collection,
    ...blueprint,
    revision,
    counters,
    conversion,
    change_id: plan.background ? id : null,
  };
  await db.collection.update({
    where: { id: collection.id },
    data: {
      blueprint: packed,
      revision,
      counters,
      conversion: (conversion as Prisma.InputJsonObject | null) ?? Prisma.DbNull,
    },
  });
  await db.collectionRevision.create({
    data: { id, collection_id: collection.id, number: revision, blueprint: packed, actor_name: actor.name },
  });

  for (const { before, after, properties } of plan.steps) {
    if (before?.type === "blocks" && after?.type !== "blocks") await removeFileUses(context, { slot: before.id });
    if (before?.type !== "image") continue;
    if (after?.type !== "image") await releaseImages(context, before);
    else if (properties.includes("privacy")) await applyImagePrivacy(context, saved, after);
  }
  if (plan.background) await enqueue(context, convertJob, { collection_id: collection.id });
  else while (await convertChunk(context, saved));

  const [before, after] = [collection, saved].map((each) => ({ name: nameOf(context, each), revision: each.revision }));
  const changes = plan.steps.flatMap(({ notes }) => notes);
  context.audit({
    target_id: collection.id,
    label: after?.name,
    before: collection.revision ? before : undefined,
    after: { ...after, changes },
  });
  return saved;
}
