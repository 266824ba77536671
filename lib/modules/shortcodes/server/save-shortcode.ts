import { AppError, found, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { Prisma, type Shortcode as Row } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { shortcodePermissions } from "../manifest";
import { shortcodeChangeSchema, shortcodeInputSchema, shortcodeSchema } from "../schema";
import { codeShortcodes } from "./code-tags";
import { loadPresenter } from "./present";
import { checkSource } from "./source-fields";
import { toTag, type WorkspaceTag } from "./tags";

const permission = shortcodePermissions.write;
/** Rendering reads them all. */
const MAX_SHORTCODES = 500;

async function assertFree({ db }: Context, tag: string): Promise<void> {
  if (codeShortcodes().has(tag)) throw invalidField("tag", msg("shortcodes.errors.built_in", { tag }));
  if (await db.shortcode.count({ where: { tag } })) {
    throw invalidField("tag", msg("shortcodes.errors.taken", { tag }), "conflict");
  }
}

export async function findRow({ db }: Context, id: string): Promise<Row> {
  return found(await db.shortcode.findUnique({ where: { id } }), msg("shortcodes.errors.not_found"));
}

const toColumns = (tag: WorkspaceTag) => ({ ...tag, source: tag.source ?? Prisma.DbNull });
const audited = ({ tag, label, active, source }: WorkspaceTag) => ({ tag, label, active, source: source?.collection });

export const createShortcode = defineOperation({
  name: "shortcodes.create",
  summary: "Define a tag: its attributes, its HTML template and, optionally, the record that it shows.",
  permission,
  route: { method: "POST", path: "/shortcodes", status: 201 },
  input: shortcodeInputSchema,
  output: shortcodeSchema,
  async run(context, input) {
    await assertFree(context, input.tag);
    if ((await context.db.shortcode.count()) >= MAX_SHORTCODES) {
      throw new AppError("invalid", msg("shortcodes.errors.too_many", { max: MAX_SHORTCODES }));
    }
    const tag = await checkSource(context, input);
    const row = await context.db.shortcode.create({ data: { id: newId("shc"), ...toColumns(tag) } });
    context.audit({ target_id: row.id, label: row.label, after: audited(tag) });
    return (await loadPresenter(context))(row);
  },
});

export const updateShortcode = defineOperation({
  name: "shortcodes.update",
  summary: "Change a tag, or switch it on or off. Every page that uses it changes at once.",
  permission,
  route: { method: "PATCH", path: "/shortcodes/{id}" },
  input: shortcodeChangeSchema,
  output: shortcodeSchema,
  async run(context, { id, version, ...change }) {
    await context.db.$executeRaw`SELECT FROM shortcodes WHERE id = ${id} FOR UPDATE`;
    const stored = await findRow(context, id);
    if (version !== undefined && version !== stored.version) {
      throw new AppError("conflict", msg("shortcodes.errors.stale"));
    }
    const before = toTag(stored);
    const given = Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined));
    const merged: WorkspaceTag = { ...before, ...given };
    if (merged.tag !== before.tag) await assertFree(context, merged.tag);
    // A tag whose collection is gone can still be renamed and switched off.
    const reshaped = "source" in given || "template" in given || "attributes" in given;
    const after = reshaped ? await checkSource(context, merged) : merged;
    const data = { ...toColumns(after), version: { increment: 1 }, updated_at: new Date() };
    const row = await context.db.shortcode.update({ where: { id }, data });
    context.audit({ target_id: id, label: row.label, before: audited(before), after: audited(after) });
    return (await loadPresenter(context))(row);
  },
});

export const deleteShortcode = defineOperation({
  name: "shortcodes.delete",
  summary: "Delete a tag. Where it is still used, it shows as it was typed.",
  permission,
  route: { method: "DELETE", path: "/shortcodes/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const row = await findRow(context, id);
    context.audit({ target_id: id, label: row.label, before: audited(toTag(row)) });
    return context.db.shortcode.delete({ where: { id } });
  },
});
