import { msg } from "@/lib/core/messages";
import { type Choice, field } from "./field";
import { fieldLabel, type OptionName } from "./label";

/** Options that the catalogue words by their values. */
export function named<const V extends OptionName>(...values: V[]): Choice<V>[] {
  return values.map((value) => ({ value, label: msg(`blocks.options.${value}`) }));
}

/** Options that read the same in every language, such as `16:9`. */
export function figures<const V extends string>(values: V[], unit = ""): Choice<V>[] {
  return values.map((value) => ({ value, label: value + unit }));
}

export const BACKGROUNDS = named("plain", "soft", "tint", "accent", "dark");
export const ALIGNMENTS = named("start", "center", "end");
export const RATIOS = figures(["16:9", "4:3", "1:1", "3:4"]);
export const RATIOS_OR_AUTO = [...named("auto"), ...RATIOS];
export const MAX_WIDTHS = named("small", "medium", "large", "extra_large", "full");
export const WIDTH_SPELLINGS = {
  672: "small",
  768: "medium",
  896: "large",
  "2xl": "small",
  "3xl": "medium",
  "4xl": "large",
} as const;
const SPACINGS = named("none", "xs", "sm", "md", "lg", "xl");
const DIVIDERS = named("none", "wave", "waves", "curve", "diagonal", "triangle", "zigzag");
const LINK_ICONS = named("none", "arrow", "external", "download", "mail", "phone", "calendar", "place");

export const title = field.text(fieldLabel("title"));
export const subtitle = field.text(fieldLabel("subtitle"));
export const content = field.prose(fieldLabel("content"), { required: true });
export const lightbox = field.flag(fieldLabel("lightbox"), { default: true });

export const ctas = field.list(
  fieldLabel("ctas"),
  {
    label: field.text(fieldLabel("label"), { required: true }),
    url: field.link(fieldLabel("url"), { required: true, hint: msg("blocks.hints.url") }),
    style: field.choice(fieldLabel("style"), named("primary", "secondary", "alternate"), { default: "primary" }),
    icon: field.choice(fieldLabel("icon"), LINK_ICONS, { default: "none" }),
    new_tab: field.flag(fieldLabel("new_tab")),
  },
  { add: msg("blocks.add.cta"), max: 6 },
);

const display = { section: "display" } as const;
const spacingOr = [...named("same"), ...SPACINGS];

/** Every block has these. */
export const displayFields = {
  background: field.choice(fieldLabel("background"), BACKGROUNDS, { ...display, default: "plain" }),
  width: field.choice(fieldLabel("width"), named("narrow", "container", "wide", "full"), {
    ...display,
    default: "container",
  }),
  spacing: field.choice(fieldLabel("spacing"), SPACINGS, { ...display, default: "md" }),
  spacing_top: field.choice(fieldLabel("spacing_top"), spacingOr, { ...display, default: "same" }),
  spacing_bottom: field.choice(fieldLabel("spacing_bottom"), spacingOr, { ...display, default: "same" }),
  divider: field.choice(fieldLabel("divider"), DIVIDERS, { ...display, default: "none" }),
  divider_color: field.choice(fieldLabel("divider_color"), [...named("next"), ...BACKGROUNDS], {
    ...display,
    default: "next",
  }),
};
