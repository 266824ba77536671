import { msg } from "@/lib/core/messages";
import { ctas, figures, named, subtitle, title } from "../common-fields";
import { defineBlock } from "../definition";
import { field } from "../field";
import { fieldLabel } from "../label";

export const recordsBlock = defineBlock({
  type: "records",
  label: msg("blocks.types.records"),
  description: msg("blocks.about.records"),
  icon: "newspaper",
  fields: {
    title,
    subtitle,
    collection: field.reference(fieldLabel("collection"), "collection", {
      required: true,
      hint: msg("blocks.hints.collection"),
    }),
    date_field: field.reference(fieldLabel("date_field"), "field", {
      types: ["date", "datetime"],
      hint: msg("blocks.hints.date_field"),
    }),
    image_field: field.reference(fieldLabel("image_field"), "field", {
      types: ["image"],
      hint: msg("blocks.hints.image_field"),
    }),
    ctas,
    order: field.choice(fieldLabel("order"), named("newest", "oldest", "by_title"), { default: "newest" }),
    layout: field.choice(fieldLabel("layout"), named("cards", "list"), { default: "cards" }),
    per_page: field.choice(fieldLabel("per_page"), figures(["3", "6", "12", "24", "48"]), { default: "6" }),
    paged: field.flag(fieldLabel("paged"), { default: true }),
  },
});
