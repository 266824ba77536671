import { z } from "zod";
import { localeSchema } from "@/lib/core/localised";
import { fileUrl } from "@/lib/modules/files/schema";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { shortcodePermissions } from "../manifest";
import { authoriseLookups } from "./authorise-lookups";
import { admitText, countGrowth } from "./budget";
import type { ImageUrl } from "./look-up";
import { loadStripper, type RenderOptions, renderWith } from "./render";
import { loadTags, type Tag } from "./tags";

/** As visitors would see it, but with pictures at the admin's addresses. */
export async function renderForMember(
  context: Context,
  tags: Map<string, Tag>,
  text: string,
  options: RenderOptions,
): Promise<string> {
  await authoriseLookups(context, [text], { tags });
  const imageUrl: ImageUrl = ({ id }) => fileUrl(context.workspace.slug, id, "medium");
  return countGrowth(context, text, renderWith(context, tags, text, { ...options, imageUrl }));
}

export const renderText = defineOperation({
  name: "shortcodes.render",
  summary: "Expand the tags in some text or HTML, and sanitise the result. At most 1 MB and 50 levels.",
  permission: shortcodePermissions.read,
  route: { method: "POST", path: "/shortcodes/render" },
  audited: false,
  input: z.object({ text: z.string(), locale: localeSchema.optional(), medium: z.enum(["web", "mail"]).optional() }),
  output: z.object({ html: z.string() }),
  prepare: admitText,
  run: async (context, { text, ...options }) => ({
    html: await renderForMember(context, await loadTags(context), text, options),
  }),
});

export const stripText = defineOperation({
  name: "shortcodes.strip",
  summary: "Take the tags out of some text, with what they enclose. The rest is returned as it came, unsanitised.",
  permission: shortcodePermissions.read,
  route: { method: "POST", path: "/shortcodes/strip" },
  audited: false,
  input: z.object({ text: z.string() }),
  output: z.object({ text: z.string() }),
  run: async (context, { text }) => ({ text: (await loadStripper(context))(text) }),
});
