import { msg } from "@/lib/core/messages";
import { MAX_VIDEO_BYTES } from "@/lib/modules/files/schema";
import {
  ALIGNMENTS,
  ctas,
  figures,
  lightbox,
  MAX_WIDTHS,
  named,
  RATIOS,
  RATIOS_OR_AUTO,
  subtitle,
  title,
  WIDTH_SPELLINGS,
} from "../common-fields";
import { defineBlock } from "../definition";
import { field } from "../field";
import { fieldLabel } from "../label";

const maxWidth = field.choice(fieldLabel("max_width"), MAX_WIDTHS, {
  default: "large",
  spellings: { ...WIDTH_SPELLINGS, 1024: "extra_large", "5xl": "extra_large" },
});
const shape = field.choice(fieldLabel("aspect_ratio"), RATIOS_OR_AUTO, { default: "auto" });
const autoplay = field.flag(fieldLabel("autoplay"));

export const imageBlock = defineBlock({
  type: "image",
  label: msg("blocks.types.image"),
  description: msg("blocks.about.image"),
  icon: "image",
  fields: {
    image: field.image(fieldLabel("image"), { required: true }),
    title,
    subtitle,
    ctas,
    alignment: field.choice(fieldLabel("alignment"), ALIGNMENTS, { default: "center" }),
    max_width: maxWidth,
    aspect_ratio: shape,
    lightbox,
  },
});

export const videoBlock = defineBlock({
  type: "video",
  label: msg("blocks.types.video"),
  description: msg("blocks.about.video"),
  icon: "video",
  fields: {
    video_url: field.video(fieldLabel("video_url"), {
      required: true,
      hint: msg("blocks.hints.video_url", { megabytes: MAX_VIDEO_BYTES / 2 ** 20 }),
    }),
    title,
    subtitle,
    description: field.text(fieldLabel("description"), { max: 500, multiline: true }),
    poster: field.image(fieldLabel("poster")),
    aspect_ratio: field.choice(fieldLabel("aspect_ratio"), [...RATIOS, ...figures(["21:9", "9:16"])], {
      default: "16:9",
    }),
    max_width: maxWidth,
    autoplay: { ...autoplay, hint: msg("blocks.hints.video_autoplay") },
    muted: field.flag(fieldLabel("muted")),
  },
});

export const galleryBlock = defineBlock({
  type: "gallery",
  label: msg("blocks.types.gallery"),
  description: msg("blocks.about.gallery"),
  icon: "layout-grid",
  fields: {
    title,
    images: field.images(fieldLabel("images"), { required: true, min: 1, max: 50 }),
    columns: field.choice(fieldLabel("columns"), figures(["2", "3", "4"]), { default: "3" }),
    gap: field.choice(fieldLabel("gap"), named("none", "small", "medium", "large"), { default: "medium" }),
    per_page: field.choice(fieldLabel("per_page"), figures(["5", "10", "15", "20"]), { default: "5" }),
    lightbox,
    auto_rows: field.flag(fieldLabel("auto_rows")),
  },
});

export const carouselBlock = defineBlock({
  type: "carousel",
  label: msg("blocks.types.carousel"),
  description: msg("blocks.about.carousel"),
  icon: "gallery-horizontal",
  fields: {
    title,
    images: field.images(fieldLabel("images"), { required: true, min: 2, max: 20 }),
    height: field.choice(fieldLabel("height"), named("small", "medium", "large"), {
      default: "medium",
      spellings: { 256: "small", 384: "medium", 600: "large" },
    }),
    aspect_ratio: shape,
    autoplay,
    show_dots: field.flag(fieldLabel("show_dots"), { default: true }),
    show_arrows: field.flag(fieldLabel("show_arrows"), { default: true }),
  },
});
