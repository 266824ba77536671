import { z } from "zod";
import { localeSchema } from "@/lib/core/localised";
import { type Message, msg, translate } from "@/lib/core/messages";
import { type Collection, isPrivate } from "@/lib/modules/collections/schema";
import type { Context } from "@/lib/platform/context";
import { aside } from "@/lib/platform/html";
import { defineOperation } from "@/lib/platform/operation";
import { shortcodePermissions } from "../manifest";
import {
  FIELD_PREFIX,
  parseShortcodes,
  previewSchema,
  RECORD_ID,
  resolveFieldPath,
  shortcodeInputSchema,
  tokensOf,
} from "../schema";
import { splitTemplate } from "../shared/tokens";
import { admitText } from "./budget";
import { collectLookups } from "./look-up";
import { readSource } from "./read-source";
import { renderForMember } from "./render-text";
import { blueprintsOf, checkSource } from "./source-fields";
import { loadTags, type Tag, type WorkspaceTag } from "./tags";

function tokenWarning(name: string, { attributes, source }: WorkspaceTag, collections: Collection[]): Message | null {
  const token = `{{${name}}}`;
  if (!name.startsWith(FIELD_PREFIX)) {
    const known =
      ["content", "attr", source?.attribute].includes(name) || attributes.some((it) => it.name === name.toLowerCase());
    return known ? null : msg("shortcodes.warnings.unknown_token", { token });
  }
  const collection = collections.find(({ key }) => key === source?.collection);
  if (!collection) return msg("shortcodes.warnings.no_source", { token });
  const path = name.slice(FIELD_PREFIX.length);
  const fields = resolveFieldPath(collections, collection, path);
  if (!fields) return path === RECORD_ID ? null : msg("shortcodes.warnings.unknown_field", { token });
  return fields.some(isPrivate) ? msg("shortcodes.warnings.private_field", { token }) : null;
}

async function markupWarning({ template }: WorkspaceTag): Promise<Message | null> {
  // Each token gets a harmless value, so that only the template's own markup is judged.
  const filled = splitTemplate(template).map((piece, index) =>
    index % 2 === 0 ? piece : piece === "attr" ? " " : "1",
  );
  const parts = await aside("removedFrom", filled.join(""));
  return parts.length ? msg("shortcodes.warnings.removed", { parts: parts.slice(0, 10).join(", ") }) : null;
}

async function lookupWarning(
  context: Context,
  tag: WorkspaceTag,
  tags: Map<string, Tag>,
  text: string,
): Promise<Message | null> {
  if (!tag.source) return null;
  const [value] = collectLookups(parseShortcodes(text, tags), tags).get(tag) ?? [];
  if (value === undefined) return msg("shortcodes.warnings.no_value", { attribute: tag.source.attribute });
  const [record] = await readSource(context, tag.source, [], [value], context.actor.locale);
  return record ? null : msg("shortcodes.warnings.no_record", { value: value.slice(0, 100).toWellFormed() });
}

export const previewShortcode = defineOperation({
  name: "shortcodes.preview",
  summary: "Render some text with a tag that has not been saved, and say what in it will not show.",
  permission: shortcodePermissions.read,
  route: { method: "POST", path: "/shortcodes/preview" },
  audited: false,
  input: shortcodeInputSchema
    .omit({ label: true, active: true })
    .extend({ text: z.string().max(20_000), locale: localeSchema.optional() }),
  output: previewSchema,
  prepare: admitText,
  async run(context, { text, locale, ...parts }) {
    const draft = { ...parts, label: parts.tag, active: true };
    const tag = await checkSource(context, draft);
    const tags = (await loadTags(context)).set(tag.tag, tag);
    const html = await renderForMember(context, tags, text, { locale });
    const collections = draft.source ? await blueprintsOf(context) : [];
    const warnings = [
      ...tokensOf(draft.template).map((token) => tokenWarning(token, draft, collections)),
      await markupWarning(draft),
      await lookupWarning(context, tag, tags, text),
    ];
    return { html, warnings: warnings.flatMap((warning) => (warning ? translate(warning, context.actor.locale) : [])) };
  },
});
