import { z } from "zod";
import { instantSchema } from "@/lib/core/schemas";

/** What the audit log and a record's history call the control plane. */
export const CALLER_NAME = "Connect";
export const CONNECTION_STATUSES = ["not_set_up", "not_connected", "pending", "connected", "expired"] as const;
export const ACCESS_KINDS = ["read", "write", "delete"] as const;
export type AccessKind = (typeof ACCESS_KINDS)[number];

export const connectionSchema = z.object({
  status: z
    .enum(CONNECTION_STATUSES)
    .describe("`expired` still answers signed calls, but cannot sync until it is connected again."),
  /** What the operator must do, while the status is `not_set_up`. */
  setup_problem: z.string().nullable(),
  control_plane: z.string().nullable(),
  account_email: z.string().nullable(),
  installation_id: z.string().nullable(),
  connected_at: instantSchema.nullable(),
  connector_left: z
    .boolean()
    .describe("Whoever connected it is no longer a member, and their account there still has access."),
  moved: z.boolean().describe("The control plane was given another address than the present one. A sync mends that."),
  synced_at: instantSchema.nullable(),
  sync_error: z.string().nullable(),
  /** Whether there is anything for disconnecting to remove. */
  started: z.boolean(),
  embed: z.object({
    enabled: z.boolean(),
    /** Whether the chat's scripts are served at the site's usual address. */
    scripts_allowed: z.boolean(),
    /** As the control plane last reported it. */
    remote_status: z.string().nullable(),
  }),
});

const namesSchema = z.array(z.string().max(100)).max(500);

export const grantSchema = z.object({
  read: z.boolean(),
  write: z.boolean().describe("Create and update. It never includes delete."),
  delete: z.boolean(),
  actions: namesSchema,
  fields: namesSchema.nullable().describe("The only fields that may be read or written; null for all, new ones too."),
});

export const grantChangeSchema = grantSchema.partial().extend({ resource: z.string().min(1).max(100) });

export const resourceSchema = z.object({
  resource: z.string(),
  label: z.string(),
  icon: z.string(),
  /** What the resource can do at all. */
  supports: z.array(z.enum(ACCESS_KINDS)),
  fields: z.array(z.object({ name: z.string(), label: z.string(), writable: z.boolean(), masked: z.boolean() })),
  /** The labels of the fields that are never offered. */
  withheld: z.array(z.string()),
  actions: z.array(z.object({ name: z.string(), label: z.string(), description: z.string() })),
  grant: grantSchema,
  /** Whether the control plane left part of the grant out at the last sync. */
  narrowed: z.boolean(),
});

export type Connection = z.output<typeof connectionSchema>;
export type Grant = z.output<typeof grantSchema>;
export type OfferedResource = z.output<typeof resourceSchema>;
