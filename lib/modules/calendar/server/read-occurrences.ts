import { AppError, isAppError } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { fieldText } from "@/lib/modules/collections/schema";
import { customFields, readCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { calendarPermissions } from "../manifest";
import { MAX_WINDOW_OCCURRENCES, type Occurrence } from "../schema";
import { calendarsPath } from "./calendar-rows";
import { pace } from "./pace";
import { STORED_EVENTS } from "./providers/all-providers";
import { type Gathered, providedEvents, publicPart, type Reading, storedEvents } from "./providers/gather";
import { expand, type Instance } from "./recurrence/expand";

type Custom = Pick<Occurrence, "fields" | "extra">;

const EXPANDING_SECONDS = 15;

/** Private fields are left out for everyone: members see them in the editor, which can reveal and log. */
async function customOf(context: Context, events: Gathered[], reading: Reading): Promise<Map<string, Custom>> {
  const isShown = reading.audience === "members" || reading.calendar.public_custom_fields;
  const fields = isShown ? (await customFields(context, "events")).filter(({ type }) => type !== "image") : [];
  if (!fields.length) return new Map();
  const { actor, workspace } = context;
  const ids = events.filter(({ provider }) => provider === STORED_EVENTS).map(({ id }) => id);
  const all = [...(await readCustomValues(context, "events", ids, "omit"))];
  return new Map(
    all.map(([id, shown]): [string, Custom] => {
      const filled = fields.filter(({ key }) => shown.values[key] != null);
      const lines = filled.map((field) => ({
        label: localise(field.label, actor.locale, ...workspace.locales),
        text: fieldText(field, shown, { ...workspace, locale: actor.locale }),
      }));
      return [id, { fields: lines, extra: Object.fromEntries(filled.map(({ key }) => [key, shown.values[key]])) }];
    }),
  );
}

function presenter(
  { actor, workspace }: Context,
  { calendar, audience }: Reading,
): (event: Gathered, instance: Instance, custom?: Custom) => Occurrence {
  const admin = `/admin/${workspace.slug}`;
  const mayEdit = audience === "members" && can(actor, calendarPermissions.write);
  const imageUrl = (eventId: string, fileId: string): string =>
    audience === "public"
      ? `${calendarsPath(workspace.slug)}/${calendar.id}/images/${eventId}/${fileId}`
      : `${actor.type === "api_key" ? "/api/v1" : `${admin}/api`}/files/${fileId}/content?size=medium`;
  return (event, { span, recurrence_id, details }, custom) => ({
    id: recurrence_id ? `${event.id}_${recurrence_id}` : event.id,
    title: details.title,
    ...span,
    provider: event.provider,
    event_id: event.id,
    recurrence_id,
    editable: mayEdit && event.editable,
    description: details.description,
    location: details.location,
    category: details.category,
    color: details.color ?? event.color,
    url: details.url ?? (event.path ? admin + event.path : null),
    image_url: details.image_id && imageUrl(event.id, details.image_id),
    links: details.links,
    fields: custom?.fields ?? [],
    extra: custom ? { ...custom.extra, ...details.extra } : details.extra,
  });
}

function byStart(a: Occurrence, b: Occurrence): number {
  const [left, right] = a.starts_at === b.starts_at ? [a.id, b.id] : [a.starts_at, b.starts_at];
  return left < right ? -1 : Number(left > right);
}

/** Everything that a calendar shows this audience in a window, by start. Every view and reply is made from this. */
export async function readOccurrences(context: Context, reading: Reading): Promise<Occurrence[]> {
  const all = [...(await storedEvents(context, reading)), ...(await providedEvents(context, reading))];
  const events = reading.audience === "public" ? all.flatMap(publicPart) : all;
  const custom = await customOf(context, events, reading);
  const present = presenter(context, reading);
  const tooMany = msg("calendar.errors.window_full", { max: MAX_WINDOW_OCCURRENCES });
  const breathe = pace(EXPANDING_SECONDS, tooMany);
  const occurrences: Occurrence[] = [];
  for (const event of events) {
    try {
      for (const instance of expand(event, reading.window))
        occurrences.push(present(event, instance, custom.get(event.id)));
    } catch (error) {
      if (!isAppError(error)) throw error;
      reading.onRefusal(error);
    }
    if (occurrences.length > MAX_WINDOW_OCCURRENCES) throw new AppError("invalid", tooMany);
    await breathe();
  }
  return occurrences.sort(byStart);
}
