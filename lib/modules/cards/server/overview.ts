import type { WorkStatus } from "@/lib/core/schemas";
import { msg, translate } from "@/lib/core/messages";
import { escapeLike, Prisma } from "@/lib/platform/db";
import type { HomeContribution, SearchSource } from "@/lib/platform/server-module";
import { cardPermissions } from "../manifest";

export const cardsHome: HomeContribution = {
  steps: [
    {
      label: "batches.new",
      description: "batches.first_step",
      path: "/cards/batches/new",
      permission: cardPermissions.print,
      done: async ({ db }, own) =>
        Boolean(await db.cardBatch.findFirst({ where: { ...own, status: "completed" }, select: { id: true } })),
    },
  ],
  statistics: [
    {
      label: "cards.issued.title",
      icon: "id-card",
      path: "/cards/issued",
      permission: cardPermissions.read,
      rows: Prisma.sql`SELECT created_at AS at FROM issued_cards`,
    },
  ],
  recent: [
    {
      icon: "printer",
      permission: cardPermissions.read,
      async list({ db, actor }, take) {
        const select = { id: true, name: true, status: true, total_count: true, created_at: true };
        const batches = await db.cardBatch.findMany({ orderBy: { id: "desc" }, take, select });
        return batches.map(({ id, name, status, total_count: count, created_at }) => ({
          title: name,
          subtitle: translate(msg("batches.card_count", { count }), actor.locale),
          path: `/cards/batches/${id}`,
          at: created_at,
          status: status as WorkStatus,
        }));
      },
    },
  ],
};

export const templateSearch: SearchSource = {
  label: "cards.templates",
  icon: "layout-template",
  permission: cardPermissions.read,
  async search({ db }, text, take) {
    const where = { archived_at: null, name: { contains: escapeLike(text), mode: "insensitive" } } as const;
    const templates = await db.cardTemplate.findMany({
      where,
      take,
      orderBy: { name: "asc" },
      select: { id: true, name: true },
    });
    return templates.map(({ id, name }) => ({ title: name, path: `/cards/templates/${id}` }));
  },
};
