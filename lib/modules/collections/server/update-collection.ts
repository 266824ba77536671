import { z } from "zod";
import { flagSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { blueprintInputSchema, byCollectionSchema, collectionSchema, planSchema } from "../schema";
import { makePlan } from "./blueprint/make-plan";
import { lockBlueprint, readBlueprint } from "./blueprint/open-blueprint";
import { resolveBlueprint } from "./blueprint/resolve-blueprint";
import { saveBlueprint } from "./blueprint/save-blueprint";
import { assertSettled } from "./storage/collections";

/** What is left out stays as it is. `fields`, when given, is the whole list. */
const changeSchema = byCollectionSchema.extend(blueprintInputSchema.partial().shape);

function given<T extends object>(change: T): Partial<T> {
  return Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)) as Partial<T>;
}

export const planCollection = defineOperation({
  name: "collections.plan",
  summary: "Say what a change to a blueprint would do, without making it.",
  permission: collectionPermissions.design,
  route: { method: "POST", path: "/collections/{key}/plan" },
  input: changeSchema,
  output: planSchema,
  audited: false,
  async run(context, { key, ...change }) {
    const collection = await readBlueprint(context, key);
    assertSettled(context, collection);
    const { fields } = await resolveBlueprint(context, { ...collection, ...given(change) }, collection);
    return (await makePlan(context, collection, fields)).plan;
  },
});

export const updateCollection = defineOperation({
  name: "collections.update",
  summary:
    "Change a blueprint. A change that loses anything needs `consent`; a large one answers 202 with a `change_id`.",
  permission: collectionPermissions.design,
  route: { method: "PATCH", path: "/collections/{key}", status: ({ change_id }) => (change_id ? 202 : 200) },
  input: changeSchema.extend({ consent: flagSchema.default(false), revision: z.number().int().optional() }),
  output: collectionSchema,
  async run(context, { key, consent, revision, ...change }) {
    const collection = await lockBlueprint(context, key, revision);
    const blueprint = await resolveBlueprint(context, { ...collection, ...given(change) }, collection);
    return saveBlueprint(context, collection, blueprint, consent);
  },
});
