import { escapeHtml, jsonForScript } from "@/lib/core/html";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { defineShortcode, type Medium } from "@/lib/platform/shortcode";
import { formatWhen, type Occurrence, VIEWS } from "../../schema";
import { findPublicCalendar, presentPublicCalendar, type PublicCalendar } from "./public-calendar";

export interface EmbedRequest {
  /** An id or a name; the oldest public calendar unless given. */
  calendar?: string;
  /** A view to open on, or `list` for the coming events alone. */
  view?: string;
  /** How many coming events to list. */
  limit?: number;
  locale: string;
  medium?: Medium;
}

const DEFAULT_LIMIT = 10;

function itemHtml(occurrence: Occurrence, { time_zone }: PublicCalendar, locale: string): string {
  const { title, url, location, starts_at } = occurrence;
  const name = url ? `<a href="${escapeHtml(url)}">${escapeHtml(title)}</a>` : escapeHtml(title);
  const when = `<time datetime="${starts_at}">${escapeHtml(formatWhen(occurrence, locale, time_zone))}</time>`;
  const where = location && ` · <bdi>${escapeHtml(location)}</bdi>`;
  return `<li><strong dir="auto">${name}</strong><br>${when}${where}</li>`;
}

/** The coming events as plain HTML, for pages without script and for mail. */
export function agendaHtml(calendar: PublicCalendar, locale: string, base = calendar.path): string {
  const say = (key: MessageKey): string => escapeHtml(translate(msg(key), locale));
  const items = calendar.upcoming.map((occurrence) => itemHtml(occurrence, calendar, locale)).join("");
  const links = `<a href="${escapeHtml(base)}">${say("calendar.public.open")}</a> · <a href="${escapeHtml(base)}/feed.ics">${say("calendar.public.subscribe")}</a>`;
  return `${items ? `<ul>${items}</ul>` : `<p>${say("calendar.public.nothing")}</p>`}<p>${links}</p>`;
}

/**
 * A public calendar for a page of the workspace's own site, or nothing for any other. The page needs no script:
 * the frame is hidden until the calendar inside it runs, and then takes the list's place and sizes itself.
 */
export async function calendarEmbed(given: Context, request: EmbedRequest): Promise<string> {
  const { view = "", limit = DEFAULT_LIMIT, locale, medium = "web" } = request;
  // A preview shows what a visitor will see, whoever asks for it.
  const context = { ...given, actor: { ...systemActor(given.workspace), locale } };
  const stored = await findPublicCalendar(context, request.calendar);
  if (!stored) return "";
  const calendar = await presentPublicCalendar(context, stored, limit);
  if (medium === "mail") return agendaHtml(calendar, locale, calendar.url);
  const query = new URLSearchParams({ embed: "1", lang: locale, ...(VIEWS.some((each) => each === view) && { view }) });
  const source = escapeHtml(`${calendar.path}?${query}`);
  const frame = view === "list" ? "" : `<iframe src="${source}" title="${escapeHtml(calendar.name)}" hidden></iframe>`;
  const data = calendar.json_ld.length
    ? `<script type="application/ld+json">${jsonForScript(calendar.json_ld)}</script>`
    : "";
  return `<div class="calendar">${frame}<div data-calendar-list>${agendaHtml(calendar, locale)}</div>${data}</div>`;
}

export const calendarShortcode = defineShortcode({
  tag: "calendar",
  label: msg("calendar.public.shortcode"),
  attributes: [{ name: "name" }, { name: "view" }, { name: "limit", default: String(DEFAULT_LIMIT) }],
  async render({ attributes: { name, id, view, limit }, context, locale, medium, trusted }) {
    const count = Math.max(1, Math.trunc(Number(limit)) || DEFAULT_LIMIT);
    const html = await calendarEmbed(context, { calendar: id || name, view, limit: count, locale, medium });
    return html && medium === "web" ? trusted(html) : html;
  },
});
