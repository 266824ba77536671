import type { z } from "zod";
import { localise } from "@/lib/core/localised";
import { type Message, msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { Shortcode as Row } from "@/lib/platform/db";
import { exampleOf, type shortcodeSchema, type TagOffer, tokensOf } from "../schema";
import { blueprintsOf, nameFieldsBy } from "./source-fields";
import { type Tag, toTag } from "./tags";

export function toOffer({ actor, workspace }: Context, tag: Tag): TagOffer {
  const { label } = tag;
  const attributes = (tag.attributes ?? []).map(({ name, default: value = "" }) => ({ name, default: value }));
  const encloses = "render" in tag ? Boolean(tag.encloses) : tokensOf(tag.template).includes("content");
  const content = encloses ? translate(msg("shortcodes.example_content"), actor.locale) : undefined;
  return {
    tag: tag.tag,
    label:
      typeof label === "object" && "key" in label
        ? translate(label as Message, actor.locale)
        : localise(label, actor.locale, ...workspace.locales),
    attributes,
    encloses,
    example: exampleOf(tag.tag, attributes, content),
    built_in: "render" in tag,
  };
}

/** Gives the function that turns a row into what people and programs are shown. */
export async function loadPresenter(context: Context): Promise<(row: Row) => z.input<typeof shortcodeSchema>> {
  const collections = await blueprintsOf(context);
  return (row) => {
    const tag = nameFieldsBy("key", toTag(row), collections);
    return { ...row, ...tag, ...toOffer(context, tag) };
  };
}
