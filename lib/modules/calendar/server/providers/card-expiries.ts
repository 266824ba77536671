import { msg, translate } from "@/lib/core/messages";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { readHolders } from "@/lib/modules/cards/server";
import type { Context } from "@/lib/platform/context";
import type { CalendarProvider } from "./provider";

/** A day with more cards than this is only counted. */
const MAX_NAMED = 30;

/** Each day's holders, without those who are gone. A name is empty for someone who may not read it. */
async function holdersByDay(context: Context, days: string[]): Promise<Map<string, string[]>> {
  const cards = await context.db.issuedCard.findMany({
    where: { revoked_at: null, valid_until: { in: days } },
    select: { row_id: true, valid_until: true, batch: { select: { source: true, collection_id: true } } },
    orderBy: { serial: "asc" },
  });
  const holderOf = await readHolders(
    context,
    cards.map(({ batch, row_id }) => ({ ...batch, row_id })),
  );
  const names = new Map(days.map((day) => [day, [] as string[]]));
  for (const { row_id, valid_until } of cards)
    if (holderOf(row_id).present) names.get(valid_until ?? "")?.push(holderOf(row_id).label);
  return names;
}

/** One event for each day, since a whole year's cards often end on the same one. */
export const cardExpiriesProvider: CalendarProvider = {
  key: "card_expiries",
  label: msg("calendar.providers.card_expiries.label"),
  discloses: msg("calendar.providers.card_expiries.discloses"),
  permission: cardPermissions.read,
  async events(context, { first_day, last_day, audience }) {
    const { locale } = context.actor;
    const groups = await context.db.issuedCard.groupBy({
      by: "valid_until",
      where: { revoked_at: null, valid_until: { gte: first_day, lte: last_day } },
      _count: true,
    });
    const days = groups.map(({ valid_until, _count }) => ({ day: valid_until ?? "", total: _count }));
    const holders = await holdersByDay(
      context,
      days.filter(({ total }) => total <= MAX_NAMED).map(({ day }) => day),
    );
    return days.flatMap(({ day, total }) => {
      const count = holders.get(day)?.length ?? total;
      if (!count) return [];
      const names = audience === "members" ? (holders.get(day) ?? []).filter(Boolean) : [];
      const title =
        count === 1 && names[0]
          ? msg("calendar.providers.card_expiries.one", { name: names[0] })
          : msg("calendar.providers.card_expiries.many", { count });
      return {
        id: day,
        title: translate(title, locale),
        starts_at: day,
        description: count > 1 ? names.join("\n") : "",
        category: translate(msg("calendar.providers.card_expiries.label"), locale),
        extra: { count },
        path: "/cards/issued?sort=valid_until",
      };
    });
  },
};
