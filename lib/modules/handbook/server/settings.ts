import { statSync } from "node:fs";
import { z } from "zod";
import { defineSettings } from "@/lib/platform/env";

const folder = z
  .string()
  .refine((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory(), "must be a folder");

/** Described in docs/handbook.md. */
export const handbookSettings = defineSettings("handbook", z.object({ HANDBOOK_DIR: folder.optional() }));
