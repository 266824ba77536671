import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { DEFAULT_LOCALE, msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { EmailTemplate as TemplateRow } from "@/lib/platform/db";
import { type Audience, byLocale, type LayoutName, type templateSummarySchema } from "../../schema";
import { findDefinition, RECORD_TOKENS, WORKSPACE_TOKENS } from "../built-in";
import type { EmailDefinition, TokenDefinition } from "../definition";

export const WORDING_FORMAT = 1;

/** What a workspace has written. */
export interface Wording {
  label?: LocalisedText;
  subject: LocalisedText;
  body: LocalisedText;
  layout?: LayoutName;
}

/** An email registered in code, a workspace's own, or the first with the workspace's wording. */
export interface Template {
  key: string;
  wording: Wording;
  definition?: EmailDefinition;
  row?: TemplateRow;
}

const UNWRITTEN: Wording = { subject: {}, body: {} };

/** Wording saved under a key that has since become an account email's is ignored. */
export function toTemplate(key: string, row?: TemplateRow | null): Template {
  const definition = findDefinition(key);
  if (!row || definition?.audience === "account") return { key, definition, wording: UNWRITTEN };
  const { format: _format, ...wording } = row.wording as unknown as Wording & { format: number };
  return { key, definition, row, wording };
}

export async function findTemplate({ db }: Context, key: string): Promise<Template | null> {
  const template = toTemplate(key, await db.emailTemplate.findFirst({ where: { key } }));
  return template.definition || template.row ? template : null;
}

export async function loadTemplate(context: Context, key: string): Promise<Template> {
  return found(await findTemplate(context, key), msg("mail.errors.no_template", { key }));
}

export function audienceOf({ definition }: Template): Audience {
  return definition?.audience ?? "records";
}

/** Those that do not depend on a collection. */
export function tokensOf(template: Template): Map<string, TokenDefinition> {
  const audience = audienceOf(template);
  return new Map(
    Object.entries({
      ...(audience === "records" && RECORD_TOKENS),
      ...template.definition?.tokens,
      ...(audience !== "account" && WORKSPACE_TOKENS),
    }),
  );
}

export function labelOf({ actor, workspace }: Context, { key, definition, wording }: Template): string {
  return localise(definition?.label ?? wording.label, actor.locale, ...workspace.locales) || key;
}

export function summarise(context: Context, template: Template): z.input<typeof templateSummarySchema> {
  const { key, definition, wording, row } = template;
  const { actor, workspace } = context;
  const audience = audienceOf(template);
  const [home = DEFAULT_LOCALE] = workspace.locales;
  return {
    id: key,
    key,
    audience,
    label: labelOf(context, template),
    description: localise(definition?.description ?? wording.subject, actor.locale, home),
    status: audience === "account" ? "locked" : !definition ? "own" : row ? "customised" : "default",
    locales: Object.keys({ ...byLocale(wording.subject, home), ...byLocale(wording.body, home) }),
    updated_by: row?.updated_by ?? null,
    updated_at: row?.updated_at ?? null,
  };
}
