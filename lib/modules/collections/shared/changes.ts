import { z } from "zod";
import { idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";
import { type Blueprint, blueprintSchema } from "./collection";
import { type Field, fieldSchema } from "./field";
import { sameValue } from "./values";

export const fieldChangeSchema = z.object({
  kind: z.enum(["added", "removed", "changed"]),
  before: fieldSchema.optional(),
  after: fieldSchema.optional(),
  /** For `changed`: the properties that differ, such as `key`, `type` or `privacy`, and `position` for a move. */
  properties: z.array(z.string()),
});

export const planStepSchema = fieldChangeSchema.extend({
  /** What will happen, in sentences for the person. */
  notes: z.array(z.string()),
  /** Records whose value changes, and how many of those lose some or all of it. */
  touched: z.number(),
  lost: z.number(),
  /** The first values that will not convert, or that clash. Private ones are masked. */
  examples: z.array(z.object({ record_id: idSchema, title: z.string(), value: z.string(), becomes: z.string() })),
  needs_consent: z.boolean(),
  /** True when no consent helps, as for duplicates in a field that is to be unique. */
  blocked: z.boolean(),
});

export const planSchema = z.object({
  steps: z.array(planStepSchema),
  /** Records that change, the trash included. */
  touched: z.number(),
  needs_consent: z.boolean(),
  blocked: z.boolean(),
  /** Whether the conversion will run as a job. */
  background: z.boolean(),
});

export const revisionSchema = z.object({
  id: idSchema,
  number: z.number(),
  blueprint: blueprintSchema,
  /** Against the revision before. */
  changes: z.array(fieldChangeSchema),
  actor: z.string(),
  created_at: instantSchema,
});

/** The conversion that follows a saved revision. */
export const changeProgressSchema = z.object({
  id: idSchema,
  status: workStatusSchema,
  total_count: z.number(),
  completed_count: z.number(),
});

export type FieldChange = z.output<typeof fieldChangeSchema>;
export type PlanStep = z.output<typeof planStepSchema>;
export type Plan = z.output<typeof planSchema>;
export type Revision = z.output<typeof revisionSchema>;
export type ChangeProgress = z.output<typeof changeProgressSchema>;

/** What differs between two blueprints' fields, matched by id. */
export function diffFields(from: Pick<Blueprint, "fields">, to: Pick<Blueprint, "fields">): FieldChange[] {
  const kept = (a: Field[], b: Field[]) => a.filter((field) => b.some(({ id }) => id === field.id));
  const [oldOrder, newOrder] = [kept(from.fields, to.fields), kept(to.fields, from.fields)];
  const changes = to.fields.flatMap((after): FieldChange[] => {
    const before = oldOrder.find(({ id }) => id === after.id);
    if (!before) return [{ kind: "added", after, properties: [] }];
    const names = Object.keys({ ...before, ...after }) as (keyof Field)[];
    const properties: string[] = names.filter((name) => !sameValue(before[name], after[name]));
    if (oldOrder.indexOf(before) !== newOrder.indexOf(after)) properties.push("position");
    return properties.length ? [{ kind: "changed", before, after, properties }] : [];
  });
  const removed = from.fields.filter((field) => !oldOrder.includes(field));
  return [...changes, ...removed.map((before): FieldChange => ({ kind: "removed", before, properties: [] }))];
}
