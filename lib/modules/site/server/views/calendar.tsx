/** @jsxImportSource preact */
import { msg, translate } from "@/lib/core/messages";
import { calendarBlock } from "@/lib/modules/blocks/schema";
import { calendarEmbed } from "@/lib/modules/calendar/server";
import { Heading } from "../render/parts";
import { defineView } from "../render/view";

// For the shortcode too, which writes the same markup.
const styles = `
[data-calendar-list] ul { margin: 0 0 1rem; padding: 0; list-style: none; }
[data-calendar-list] li { margin: 0; padding-block: 0.875rem; border-block-end: 1px solid var(--line); }
[data-calendar-list] strong { color: var(--ink); }
:is([data-bg="dark"], [data-bg="accent"]) .calendar:has(> iframe:not([hidden])) {
  padding: 1rem; border-radius: var(--radius); background: #fff;
}`;

export const calendarView = defineView({
  block: calendarBlock,
  styles,
  load: ({ calendar, view, limit }, { context, locale }) =>
    calendarEmbed(context, { calendar, view, limit: Number(limit), locale }),
  Component: ({ data, loaded, page }) => (
    <div>
      <Heading title={data.title} subtitle={data.subtitle} />
      <div dangerouslySetInnerHTML={{ __html: loaded }} />
      {!loaded && page.place.editing && <p class="lead">{translate(msg("calendar.block.not_public"), page.locale)}</p>}
    </div>
  ),
});
