import { z } from "zod";

export const TABLE_FORMATS = ["csv", "xlsx"] as const;
export const tableFormatSchema = z.enum(TABLE_FORMATS).default("csv");
export type TableFormat = (typeof TABLE_FORMATS)[number];
