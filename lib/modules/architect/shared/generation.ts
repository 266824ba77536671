import { z } from "zod";
import { flagSchema } from "@/lib/core/schemas";
import { blueprintSchema, keptBlueprintSchema } from "./blueprint";
import { nameSchema } from "./column";

export const MODES = ["create", "merge", "replace"] as const;
export type Mode = (typeof MODES)[number];

export const CONSENTS = ["renames", "destructive"] as const;
export type Consent = (typeof CONSENTS)[number];

const runFields = {
  dry_run: flagSchema.default(false),
  migrate: flagSchema.default(false),
};

export const generateInputSchema = z.object({
  blueprint: blueprintSchema,
  mode: z.enum(MODES).default("merge"),
  allow: z.array(z.enum(CONSENTS)).default([]),
  based_on: z.int().optional().describe("A dry run's `based_on`, so that consent covers only what was reviewed."),
  ...runFields,
});

export const byTableSchema = z.object({ table: nameSchema });
export const removeInputSchema = byTableSchema.extend({ drop_table: flagSchema.default(false), ...runFields });

/** What a run did, or would do. */
export const reportSchema = z.object({
  table: z.string(),
  /** The revision that it was compared with; 0 for none. */
  based_on: z.number(),
  files: z.array(
    z.object({
      path: z.string(),
      status: z.enum(["created", "updated", "deleted"]),
      diff: z.string(),
    }),
  ),
  /** The changes to the table, each with the consent that it needs. */
  steps: z.array(z.object({ text: z.string(), needs: z.enum(CONSENTS).optional() })),
  outstanding: z.array(z.enum(CONSENTS)),
  /** Why it cannot be done, whatever the consent. */
  problems: z.array(z.string()),
  notes: z.array(z.string()),
  written: z.boolean(),
  migration: z.string().nullable(),
  migrated: z.boolean(),
});

export const revisionSchema = z.object({
  version: z.literal(1),
  number: z.int().min(1),
  created_at: z.string(),
  /** A removed resource still has its table; a dropped one does not. */
  status: z.enum(["generated", "removed", "dropped"]),
  migration: z.string().nullable(),
  /** Those that the blueprint's file held when it was last run, and which therefore count no more. */
  spent_consents: z.array(z.enum(CONSENTS)).optional(),
  blueprint: keptBlueprintSchema,
});

export const exportedSchema = z.object({ blueprint: keptBlueprintSchema, notes: z.array(z.string()) });

export const moveInputSchema = byTableSchema.extend({
  trash: z.boolean().default(false).describe("Puts each record in its collection's trash once it has a row."),
  after: z.string().max(100).default("").describe("The last reply's `next`."),
});

export const movedSchema = z.object({
  /** The collection's records that this call dealt with, and those that it has yet to reach. */
  seen: z.number(),
  remaining: z.number(),
  moved: z.number(),
  refused: z.array(z.object({ record_id: z.string(), title: z.string(), reason: z.string() })),
  next: z.string().nullable(),
});

export type GenerateInput = z.output<typeof generateInputSchema>;
export type RemoveInput = z.output<typeof removeInputSchema>;
export type MoveInput = z.output<typeof moveInputSchema>;
export type Report = z.output<typeof reportSchema>;
export type Revision = z.output<typeof revisionSchema>;
export type Exported = z.output<typeof exportedSchema>;
export type Moved = z.output<typeof movedSchema>;
