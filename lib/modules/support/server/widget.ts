import { z } from "zod";
import type { Context } from "@/lib/platform/context";
import type { SupportWidget } from "@/lib/platform/db";
import { decrypt } from "@/lib/platform/secrets";
import { type WidgetOptions, widgetOptionsSchema, type WidgetSettings } from "../schema";
import { operatorSettings } from "./settings";

export const storedOptionsSchema = z.object({ version: z.literal(1), changed: widgetOptionsSchema.partial() });

type Source = WidgetSettings["api_key_source"];

export function findWidget({ db }: Context): Promise<SupportWidget | null> {
  return db.supportWidget.findFirst();
}

export function changedOptions(row: SupportWidget | null): Partial<WidgetOptions> {
  return row ? storedOptionsSchema.parse(row.options).changed : {};
}

export function optionsOf(row: SupportWidget | null): WidgetOptions {
  return { ...operatorSettings().defaults, ...changedOptions(row) };
}

export function apiKeySource(row: SupportWidget | null): Source {
  if (row?.api_key) return "workspace";
  return operatorSettings().apiKey ? "operator" : "none";
}

/** The operator's secret goes only with the operator's key, or a workspace could have it sign for another project. */
export function secretSource(row: SupportWidget | null): Source {
  if (row?.signing_secret) return "workspace";
  return !row?.api_key && operatorSettings().signingSecret ? "operator" : "none";
}

export function apiKeyOf(row: SupportWidget | null): string | undefined {
  return row?.api_key ? decrypt(row.api_key) : operatorSettings().apiKey;
}

export function signingSecretOf(row: SupportWidget | null): string | undefined {
  if (row?.signing_secret) return decrypt(row.signing_secret);
  return secretSource(row) === "operator" ? operatorSettings().signingSecret : undefined;
}

/** `window.` is implied, so the two spellings are one path. */
export function isAllowedGlobal(path: string): boolean {
  const bare = (text: string): string => text.replace(/^window\./, "");
  return operatorSettings().allowedGlobals.some((allowed) => bare(allowed) === bare(path));
}
