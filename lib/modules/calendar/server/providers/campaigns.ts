import { msg, translate } from "@/lib/core/messages";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { toWallClock } from "@/lib/modules/campaigns/schema";
import type { CalendarProvider, ProvidedEvent } from "./provider";

export const campaignsProvider: CalendarProvider = {
  key: "campaigns",
  label: msg("calendar.providers.campaigns.label"),
  discloses: msg("calendar.providers.campaigns.discloses"),
  permission: campaignPermissions.read,
  async events({ db, actor, workspace }, { from, to, audience }) {
    const within = { gte: from, lt: to };
    const campaigns = await db.campaign.findMany({
      where: {
        OR: [{ start_at: within }, { end_at: within }, { start_at: { lt: to }, end_at: { gte: from } }],
        ...(audience === "public" && { paused: false }),
      },
      select: { id: true, name: true, start_at: true, end_at: true },
    });
    const category = translate(msg("campaigns.title"), actor.locale);
    return campaigns.map(({ id, name, start_at, end_at }): ProvidedEvent => {
      // A whole day comes back as a bare date.
      const start = start_at && toWallClock(start_at.toISOString(), workspace.time_zone, "start");
      const end = end_at && toWallClock(end_at.toISOString(), workspace.time_zone, "end");
      const shared = { id, category, path: `/campaigns/${id}` };
      if (start && end)
        return { ...shared, title: name, starts_at: start, ends_at: end, all_day: !`${start}${end}`.includes("T") };
      // With one end open it would lie across every day, so only the other end is shown.
      const title = translate(
        msg(`calendar.providers.campaigns.${start ? "opens" : "closes"}`, { name }),
        actor.locale,
      );
      return { ...shared, title, starts_at: start ?? end ?? "", ends_at: start ?? end };
    });
  },
};
