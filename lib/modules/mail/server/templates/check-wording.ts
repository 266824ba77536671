import { randomInt } from "node:crypto";
import { type FieldProblems, isAppError } from "@/lib/core/errors";
import type { LocalisedText } from "@/lib/core/localised";
import { DEFAULT_LOCALE, type Message, msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { type Token, TOKEN_FILTERS } from "@/lib/core/tokens";
import { invalidFields } from "@/lib/core/validation";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { loadCollection, loadCollections } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { byLocale } from "../../schema";
import { fieldTokens } from "../record-tokens";
import { createRenderer } from "../render/renderer";
import { chooseCopy, sampleValues, tokensInCopy } from "./choose-copy";
import { audienceOf, type Template, tokensOf } from "./stored-template";

export const MAX_TOKENS = 1000;

interface Written {
  part: "subject" | "body";
  locale: string;
  /** Of the input, for a refusal. */
  path: string;
  tokens: Token[];
}

export interface Doubt {
  path: string;
  token: string;
  problem: Message;
}

function writtenParts({ workspace }: Context, { wording }: Template): Written[] {
  return (["subject", "body"] as const).flatMap((part) => {
    const text: LocalisedText = wording[part];
    return Object.entries(byLocale(text, workspace.locales[0] ?? DEFAULT_LOCALE)).map(([locale, each]) => ({
      part,
      locale,
      path: typeof text === "string" ? part : `${part}.${locale}`,
      tokens: tokensInCopy({ subject: "", body: "", [part]: each }),
    }));
  });
}

/** Null when that cannot be told, because the actor may not see the collections. */
async function knownNames(context: Context, template: Template): Promise<Set<string> | null> {
  const names = new Set(tokensOf(template).keys());
  if (audienceOf(template) !== "records") return names;
  if (!can(context.actor, collectionPermissions.read)) return null;
  for (const { id } of await loadCollections(context)) {
    for (const { name } of await fieldTokens(context, await loadCollection(context, id))) names.add(name);
  }
  return names;
}

/** The tokens that nothing in the workspace would fill, and the filters that do not exist. */
export async function findDoubts(context: Context, template: Template): Promise<Doubt[]> {
  const parts = writtenParts(context, template);
  const known = parts.length ? await knownNames(context, template) : null;
  const filters: readonly string[] = TOKEN_FILTERS;
  const doubts = new Map<string, Doubt>();
  for (const { path, tokens } of parts) {
    const doubt = (token: string, problem: Message) => doubts.has(token) || doubts.set(token, { path, token, problem });
    for (const token of tokens) {
      if (known && !known.has(token.path))
        doubt(token.path, msg("mail.errors.unknown_token", { token: `{${token.path}}` }));
      for (const { name } of token.filters.filter((filter) => !filters.includes(filter.name))) {
        doubt(`${token.path}|${name}`, msg("mail.errors.unknown_filter", { name, known: filters.join(", ") }));
      }
    }
  }
  return [...doubts.values()];
}

/** Goes by what a reader would get, so a token in a comment, or in an address that it may not be part of, is missing. */
async function bodyProblems(context: Context, template: Template, locale: string): Promise<Message[]> {
  const required = [...tokensOf(template)].filter(([, token]) => token.required);
  const probes = required.map(([name]) => [name, `https://example.org/${randomInt(1e12, 1e13)}`] as const);
  const copy = chooseCopy(template, locale, context.workspace.locales[0]);
  const render = createRenderer(copy, context.workspace, { isDraft: true });
  try {
    const { text } = await render(context, new Map([...sampleValues(template), ...probes]));
    return probes
      .filter(([, probe]) => !text.includes(probe.slice(-13)))
      .map(([name]) => msg("mail.errors.required_token", { token: `{${name}}` }));
  } catch (error) {
    if (isAppError(error)) return [error.reason];
    throw error;
  }
}

/** Refuses what could not be sent. A token that no collection has yet is only a doubt, since one may gain it. */
export async function assertSendable(context: Context, template: Template, doubts: Doubt[]): Promise<void> {
  const problems: FieldProblems = {};
  const add = (path: string, problem: Message): number => (problems[path] ??= []).push(problem);
  const parts = writtenParts(context, template);
  const known = tokensOf(template);
  for (const part of ["subject", "body"] as const) {
    if (!template.definition && !parts.some((each) => each.part === part)) add(part, msg("core.validation.required"));
  }
  for (const { part, locale, path, tokens } of parts) {
    const secret = tokens.find((token) => known.get(token.path)?.secret);
    if (tokens.length > MAX_TOKENS) add(path, msg("mail.errors.too_many_tokens", { max: MAX_TOKENS }));
    else if (part === "body") for (const problem of await bodyProblems(context, template, locale)) add(path, problem);
    else if (secret) add(path, msg("mail.errors.secret_in_subject", { token: `{${secret.path}}` }));
  }
  if (audienceOf(template) !== "records") for (const { path, problem } of doubts) add(path, problem);
  if (Object.keys(problems).length) throw invalidFields(problems, context.actor.locale);
}
