import { formatDate } from "@/lib/core/date-pattern";
import { msg, translate } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";

import { defineList, defineOptions, nullsLast } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { CARD_STATUSES, issuedCardSchema } from "../../shared/issued-card";
import { dayIn } from "../snapshot";
import { searchHolders } from "../sources/holders";
import { presentCards, whereStatus, WITH_BATCH } from "./stored-card";

export const issuedCards = defineList({
  model: "issuedCard",
  // By name, by serial, or by a link that was scanned into the search box.
  search: async (text, context) => ({
    OR: [
      { row_id: { in: await searchHolders(context, text) } },
      { token: text.split("/").at(-1) },
      ...(/^\d{1,9}$/.test(text) ? [{ serial: Number(text) }] : []),
    ],
  }),
  sorts: { serial: "serial", created_at: "created_at", valid_until: nullsLast("valid_until") },
  defaultSort: "-serial",
  filters: {
    status: {
      where: (status, { workspace }) => whereStatus(status, dayIn(workspace)),
      options: ({ actor }) =>
        CARD_STATUSES.map((value) => ({ value, label: translate(msg(`cards.status.${value}`), actor.locale) })),
    },
    template: { column: "template_id", related: { model: "cardTemplate", label: "name" } },
    batch: {
      where: (batch_id) => ({ batch_id }),
      async options({ db, actor, workspace }) {
        const select = { id: true, name: true, created_at: true };
        const batches = await db.cardBatch.findMany({
          where: { status: "completed" },
          orderBy: { id: "desc" },
          take: 200,
          select,
        });
        const place = { locale: actor.locale, timeZone: workspace.time_zone };
        return batches.map(({ id, name, created_at }) => ({
          value: id,
          label: `${name}, ${formatDate(created_at.toISOString(), "YYYY-MM-DD HH:mm", place)}`,
        }));
      },
    },
    record: { column: "row_id" },
  },
});

export const listIssuedCards = defineOperation({
  name: "issued_cards.list",
  summary: "List printed cards, newest first. `filter[record]` gives one holder's.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/issued-cards" },
  input: listQuerySchema,
  output: pageSchema(issuedCardSchema),
  async run(context, query) {
    const { data, meta } = await issuedCards.page(context, query, (window) =>
      context.db.issuedCard.findMany({ ...window, include: WITH_BATCH }),
    );
    return { data: await presentCards(context, data), meta };
  },
});

export const listIssuedCardOptions = defineOptions(issuedCards, listIssuedCards);
