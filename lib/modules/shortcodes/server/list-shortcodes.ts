import { z } from "zod";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { defineList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import type { SearchSource } from "@/lib/platform/server-module";
import { escapeLike } from "@/lib/platform/db";
import { shortcodePermissions } from "../manifest";
import { shortcodeSchema, tagOfferSchema } from "../schema";
import { loadPresenter, toOffer } from "./present";
import { findRow } from "./save-shortcode";
import { loadTags } from "./tags";

const permission = shortcodePermissions.read;

const shortcodeList = defineList({
  model: "shortcode",
  search: ["tag", "label"],
  sorts: { tag: "tag", label: "label", active: "active", created_at: "id", updated_at: "updated_at" },
});

export const listShortcodes = defineOperation({
  name: "shortcodes.list",
  summary: "List the tags that the workspace has defined.",
  permission,
  route: { method: "GET", path: "/shortcodes" },
  input: listQuerySchema,
  output: pageSchema(shortcodeSchema),
  async run(context, query) {
    const { data, meta } = await shortcodeList.page(context, query, (window) => context.db.shortcode.findMany(window));
    return { data: data.map(await loadPresenter(context)), meta };
  },
});

export const getShortcode = defineOperation({
  name: "shortcodes.get",
  summary: "Read a tag.",
  permission,
  route: { method: "GET", path: "/shortcodes/{id}" },
  input: byIdSchema,
  output: shortcodeSchema,
  run: async (context, { id }) => (await loadPresenter(context))(await findRow(context, id)),
});

export const listAvailableShortcodes = defineOperation({
  name: "shortcodes.available",
  summary: "List every tag that content can use: the workspace's active ones, and those written in code.",
  permission,
  route: { method: "GET", path: "/shortcodes/available" },
  input: z.object({}),
  output: z.array(tagOfferSchema),
  async run(context) {
    return [...(await loadTags(context)).values()]
      .filter((tag) => "render" in tag || tag.active)
      .map((tag) => toOffer(context, tag))
      .sort((a, b) => a.label.localeCompare(b.label, context.actor.locale));
  },
});

export const shortcodeSearch: SearchSource = {
  label: "shortcodes.label",
  icon: "brackets",
  permission,
  async search({ db }, text, take) {
    const matches = { contains: escapeLike(text), mode: "insensitive" } as const;
    const where = { OR: [{ tag: matches }, { label: matches }] };
    const rows = await db.shortcode.findMany({ where, take, orderBy: { tag: "asc" } });
    return rows.map(({ id, tag, label }) => ({ title: label, subtitle: `[${tag}]`, path: `/shortcodes/${id}` }));
  },
};
