import { z } from "zod";
import { localisedSchema } from "@/lib/core/localised";
import { plainText, shaped } from "./text";

export const TRIGGER_KINDS = ["url", "custom-event", "call-global"] as const;
export const ACTION_SECTIONS = ["top", "bottom"] as const;
export const LINK_TARGETS = ["_blank", "_self"] as const;
export const GLOBAL_PATH = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/;

const LINK = /^(https?:\/\/[^/]|mailto:|tel:|\/(?!\/))[^\s<>"'`\\]*$/i;
/** With a separator, which no event of the browser's own has. */
const EVENT_NAME = /^[a-z]\w*([:.-]\w+)+$/i;

const triggerSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("url"),
    href: shaped(LINK, "support.errors.link", 2000).min(1),
    target: z.enum(LINK_TARGETS).default("_blank"),
  }),
  z.object({ kind: z.literal("custom-event"), name: shaped(EVENT_NAME, "support.errors.event").min(1) }),
  z.object({ kind: z.literal("call-global"), path: shaped(GLOBAL_PATH, "support.errors.global_path").min(1) }),
]);

export const menuActionSchema = z.object({
  id: shaped(/^[a-z0-9][a-z0-9_-]*$/, "support.errors.action_id", 64).min(1),
  label: localisedSchema(plainText(100).min(1)),
  description: localisedSchema(plainText(200)).default(""),
  section: z.enum(ACTION_SECTIONS).default("bottom"),
  icon: shaped(/^[Mm][\d\s,.+eEMmZzLlHhVvCcSsQqTtAa-]+$/, "support.errors.icon", 4000)
    .default("")
    .describe("The `d` of an SVG path in a 24 by 24 box."),
  trigger: triggerSchema,
});

export type MenuAction = z.output<typeof menuActionSchema>;
export type Trigger = MenuAction["trigger"];
