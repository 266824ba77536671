import { msg } from "@/lib/core/messages";
import { figures, subtitle, title } from "../common-fields";
import { defineBlock } from "../definition";
import { field } from "../field";
import { fieldLabel } from "../label";

const VIEWS = [
  { value: "default", label: msg("calendar.block.own_view") },
  { value: "month", label: msg("calendar.view.month") },
  { value: "week", label: msg("calendar.view.week") },
  { value: "agenda", label: msg("calendar.view.agenda") },
  { value: "list", label: msg("calendar.block.list") },
];

export const calendarBlock = defineBlock({
  type: "calendar",
  label: msg("blocks.types.calendar"),
  description: msg("blocks.about.calendar"),
  icon: "calendar-days",
  fields: {
    title,
    subtitle,
    calendar: field.reference(fieldLabel("calendar"), "calendar", { hint: msg("calendar.block.calendar_help") }),
    view: field.choice(msg("calendar.block.view"), VIEWS, { default: "default" }),
    limit: field.choice(msg("calendar.block.limit"), figures(["3", "5", "10", "20", "50"]), { default: "10" }),
  },
});
