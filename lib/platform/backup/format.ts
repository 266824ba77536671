import { z } from "zod";
import { tableSchema } from "../db/catalogue";

export const BACKUP_FORMAT = 1;

/** The archive's entries, in their order. docs/backups.md describes each. */
export const ENTRY = { manifest: "manifest.json", keys: "keys.json", tables: "tables/", files: "files/" };

export const LEFT_OUT_TABLES = ["rate_limits"];

export const manifestSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  id: z.string(),
  created_at: z.string(),
  migrations: z.array(z.string()),
  tables: z.array(tableSchema),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
export type Manifest = z.output<typeof manifestSchema>;

export const keysSchema = z.object({ app: z.string(), encryption: z.array(z.string()) });
export type Keys = z.output<typeof keysSchema>;

export interface Tally {
  workspaces: number;
  rows: number;
  files: number;
}
