import type { z } from "zod";
import type { Workspace } from "@/lib/core/actor";
import { found, invalidField, isAppError } from "@/lib/core/errors";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { DEFAULT_LOCALE, msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { HandbookArticle } from "@/lib/platform/db";
import type { articleSchema } from "../../schema";
import { renderHtml } from "../render";

export type Texts = Record<string, string>;
export type StoredArticle = z.input<typeof articleSchema>;

export const IN_ORDER = [{ position: "asc" as const }, { id: "asc" as const }];

export function mainLocale({ locales }: Workspace): string {
  return locales[0] ?? DEFAULT_LOCALE;
}

/** Stored by language, so that a change of the workspace's main language does not relabel what was written. */
export function toTexts(text: LocalisedText, workspace: Workspace): Texts {
  const texts = typeof text === "string" ? { [mainLocale(workspace)]: text } : text;
  return Object.fromEntries(Object.entries(texts).filter(([, words]) => words.trim()));
}

/** Refuses now what could not be shown later. */
export function acceptBody(body: LocalisedText, workspace: Workspace): Texts {
  const texts = toTexts(body, workspace);
  try {
    for (const html of Object.values(texts)) renderHtml(html);
  } catch (error) {
    throw isAppError(error) ? invalidField("body", error.reason) : error;
  }
  return texts;
}

export function presentArticle(row: HandbookArticle): StoredArticle {
  return { ...row, path: `/handbook/workspace/${row.slug}`, title: row.title as Texts, body: row.body as Texts };
}

export function labelOf({ title }: { title: Texts }, workspace: Workspace): string {
  return localise(title, ...workspace.locales);
}

export async function findArticle({ db }: Context, id: string): Promise<StoredArticle> {
  return presentArticle(
    found(await db.handbookArticle.findUnique({ where: { id } }), msg("handbook.errors.no_article")),
  );
}

/** One change at a time in a workspace, so that the count, the slugs and the versions are what they seem. */
export async function lockArticles({ db, workspace }: Context): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`handbook:${workspace.id}`}, 0))`;
}
