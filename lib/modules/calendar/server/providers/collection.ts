import { AppError } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { type Field, fieldText, findField, isPrivate } from "@/lib/modules/collections/schema";
import { loadCollection, loadCollections, readRecords, selectRecordIds } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { addDays, MAX_OCCURRENCES, parseMoment, type ProviderInfo } from "../../schema";
import type { CalendarProvider, ProviderRequest } from "./provider";

const DATES = ["date", "datetime"];
/** The types that each setting can be given. */
const ROLES = {
  start: DATES,
  end: DATES,
  category: ["select", "text", "relation"],
  description: ["long_text", "text"],
  location: ["text", "select", "relation"],
  url: ["url"],
};
const FIRST_YEAR = 1900;

type Role = keyof typeof ROLES;

/** Never a private field: even the day that a record is drawn on would give its value away. */
function suits(field: Field, role: Role): boolean {
  return ROLES[role].includes(field.type) && !isPrivate(field);
}

async function settings(context: Context): Promise<ProviderInfo["settings"]> {
  const { actor, workspace } = context;
  const label = (key: Role | "collection" | "repeat" | "yearly"): string =>
    translate(msg(`calendar.providers.collection.settings.${key}`), actor.locale);
  const name = (text: Field["label"]): string => localise(text, actor.locale, ...workspace.locales);
  const dated = (await loadCollections(context)).filter(({ fields }) => fields.some((field) => suits(field, "start")));
  const options = dated.map((collection) => ({ value: collection.key, label: name(collection.name) }));
  return [
    { key: "collection", label: label("collection"), required: true, options },
    ...(Object.keys(ROLES) as Role[]).map((role) => ({
      key: role,
      label: label(role),
      required: role === "start",
      depends_on: "collection",
      options: dated.flatMap(({ key, fields }) =>
        fields
          .filter((field) => suits(field, role))
          .map((field) => ({ value: field.id, label: name(field.label), under: key })),
      ),
    })),
    { key: "repeat", label: label("repeat"), required: false, options: [{ value: "yearly", label: label("yearly") }] },
  ];
}

/** The window's days in every year so far, for birthdays and anniversaries. */
function inEveryYear({ first_day, last_day }: ProviderRequest): string[] {
  const [first, last] = [Number(first_day.slice(0, 4)), Number(last_day.slice(0, 4))];
  if (last - first > 1 || last > 2200) return [`..${last_day}`];
  const moved = (day: string, years: number): string =>
    `${String(Number(day.slice(0, 4)) - years)}${day.slice(4)}`.replace("-02-29", "-02-28");
  return Array.from(
    { length: Math.max(1, last - FIRST_YEAR + 1) },
    (_, years) => `${moved(first_day, years)}..${addDays(moved(last_day, years), 1)}`,
  );
}

/** Someone born on 29 February has a birthday every year. */
function yearlyFrom(start: string): string {
  return start.endsWith("-02-29") ? "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=-1" : "FREQ=YEARLY";
}

export const collectionProvider: CalendarProvider = {
  key: "collection",
  label: msg("calendar.providers.collection.label"),
  discloses: msg("calendar.providers.collection.discloses"),
  permission: collectionPermissions.read,
  settings,
  async events(context, request) {
    const { first_day, last_day, settings: chosen } = request;
    const collection = await loadCollection(context, chosen.collection ?? "");
    const fieldFor = (role: Role): Field | undefined => {
      const field = findField(collection, chosen[role] ?? "");
      return field && suits(field, role) ? field : undefined;
    };
    const [start, end] = [fieldFor("start"), fieldFor("end")];
    if (!start) throw new AppError("conflict", msg("calendar.errors.no_date_field"));

    const yearly = chosen.repeat === "yearly";
    const select = (filter: Record<string, string[]>): Promise<string[]> =>
      selectRecordIds(context, collection.key, { matching: { filter }, except: [] });
    // From the day before, for an evening that runs past midnight.
    const starting = await select({
      [start.key]: yearly ? inEveryYear(request) : [`${addDays(first_day, -1)}..${last_day}`],
    });
    const running =
      end && end !== start ? await select({ [start.key]: [`..${last_day}`], [end.key]: [`${first_day}..`] }) : [];
    const ids = [...new Set([...starting, ...running])];
    if (ids.length > MAX_OCCURRENCES)
      throw new AppError("invalid", msg("calendar.errors.too_many_records", { max: MAX_OCCURRENCES }));

    const formatting = { ...context.workspace, locale: context.actor.locale };
    const fields = (Object.keys(ROLES) as Role[]).flatMap((role) => fieldFor(role)?.id ?? []);
    return (await readRecords(context, collection.key, ids, { privacy: "omit", fields })).map((record) => {
      const text = (role: Role): string => {
        const field = fieldFor(role);
        return field ? fieldText(field, record, formatting) : "";
      };
      const [starts_at, ends_at] = [String(record.values[start.key]), String(end && record.values[end.key])];
      return {
        id: record.id,
        title: record.title,
        starts_at,
        ends_at: parseMoment(ends_at) && ends_at >= starts_at.slice(0, ends_at.length) ? ends_at : null,
        rrule: yearly ? yearlyFrom(starts_at) : null,
        category: text("category") || localise(collection.name, context.actor.locale, ...context.workspace.locales),
        description: text("description"),
        location: text("location"),
        url: text("url") || null,
        path: `/collections/${encodeURIComponent(collection.key)}/${record.id}`,
      };
    });
  },
};
