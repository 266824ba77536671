import { msg } from "@/lib/core/messages";
import {
  ALIGNMENTS,
  content,
  ctas,
  figures,
  named,
  RATIOS_OR_AUTO,
  subtitle,
  title,
  WIDTH_SPELLINGS,
} from "../common-fields";
import { defineBlock } from "../definition";
import { field } from "../field";
import { fieldLabel } from "../label";

const SHARES = figures(["30", "40", "50"], "%");

export const textBlock = defineBlock({
  type: "text",
  label: msg("blocks.types.text"),
  description: msg("blocks.about.text"),
  icon: "text",
  fields: {
    title,
    subtitle,
    content,
    ctas,
    text_alignment: field.choice(fieldLabel("alignment"), [...ALIGNMENTS, ...named("justify")], { default: "start" }),
    max_width: field.choice(fieldLabel("max_width"), named("small", "medium", "large", "full"), {
      default: "medium",
      spellings: WIDTH_SPELLINGS,
    }),
    columns: field.choice(fieldLabel("columns"), figures(["1", "2", "3", "4"]), { default: "1" }),
  },
});

export const textWithImageBlock = defineBlock({
  type: "text_with_image",
  label: msg("blocks.types.text_with_image"),
  description: msg("blocks.about.text_with_image"),
  icon: "layout-template",
  fields: {
    title,
    subtitle,
    content,
    image: field.image(fieldLabel("image"), { required: true }),
    ctas,
    image_position: field.choice(fieldLabel("image_position"), named("start", "end"), { default: "end" }),
    image_width: field.choice(fieldLabel("image_width"), SHARES, { default: "40" }),
  },
});

const LAYOUTS = named(
  "images_start",
  "images_end",
  "images_stacked_start",
  "images_stacked_end",
  "images_top",
  "images_bottom",
  "masonry",
);

export const textWithTwoImagesBlock = defineBlock({
  type: "text_with_two_images",
  label: msg("blocks.types.text_with_two_images"),
  description: msg("blocks.about.text_with_two_images"),
  icon: "images",
  fields: {
    title,
    subtitle,
    content,
    image_1: field.image(fieldLabel("image_1"), { required: true }),
    image_1_caption: field.text(fieldLabel("image_1_caption")),
    image_2: field.image(fieldLabel("image_2"), { required: true }),
    image_2_caption: field.text(fieldLabel("image_2_caption")),
    ctas,
    layout: field.choice(fieldLabel("layout"), LAYOUTS, { default: "images_start" }),
    image_aspect: field.choice(fieldLabel("aspect_ratio"), RATIOS_OR_AUTO, { default: "16:9" }),
    image_size: field.choice(fieldLabel("image_width"), named("small", "medium", "large"), {
      default: "medium",
      spellings: { 30: "small", 40: "medium", 50: "large" },
    }),
  },
});
