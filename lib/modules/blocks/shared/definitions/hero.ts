import { msg } from "@/lib/core/messages";
import { ALIGNMENTS, ctas, figures, named } from "../common-fields";
import { defineBlock } from "../definition";
import { field } from "../field";
import { fieldLabel } from "../label";

export const heroBlock = defineBlock({
  type: "hero",
  label: msg("blocks.types.hero"),
  description: msg("blocks.about.hero"),
  icon: "panels-top-left",
  fields: {
    headline: field.text(fieldLabel("headline"), { required: true }),
    subheadline: field.text(fieldLabel("subheadline"), { max: 500 }),
    description: field.text(fieldLabel("description"), { max: 1000, multiline: true }),
    background_image: field.image(fieldLabel("background_image")),
    ctas,
    height: field.choice(fieldLabel("height"), named("small", "medium", "large", "screen"), {
      default: "medium",
      spellings: { 400: "small", 600: "medium", 800: "large" },
    }),
    content_alignment: field.choice(fieldLabel("alignment"), ALIGNMENTS, { default: "center" }),
    content_position: field.choice(fieldLabel("content_position"), named("top", "middle", "bottom"), {
      default: "middle",
    }),
    overlay_opacity: field.choice(fieldLabel("overlay_opacity"), figures(["0", "20", "40", "60", "80"], "%"), {
      default: "40",
    }),
    text_color: field.choice(fieldLabel("text_color"), named("light", "dark", "accent"), {
      default: "light",
      spellings: { white: "light", dark_grey: "dark", dark_gray: "dark", primary: "accent" },
    }),
  },
});
