import { msg, translate } from "@/lib/core/messages";
import { exportQuerySchema, listQuerySchema, pageSchema } from "@/lib/core/paging";
import { escapeLike } from "@/lib/platform/db";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineList, defineOptions, exportList, nullsLast } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { CARD_STATUSES, formatSerial, issuedCardSchema } from "../../shared/issued-card";
import { dayIn } from "../snapshot";
import { presentCards, statusOf, type StoredCard, whereStatus, WITH_BATCH } from "./stored-card";

export const issuedCards = defineList({
  model: "issuedCard",
  // By name, by serial, or by a link that was scanned into the search box.
  search: (text) => ({
    OR: [
      { label: { contains: escapeLike(text), mode: "insensitive" } },
      { token: text.split("/").at(-1) },
      ...(/^\d{1,9}$/.test(text) ? [{ serial: Number(text) }] : []),
    ],
  }),
  sorts: { serial: "serial", label: "label", created_at: "created_at", valid_until: nullsLast("valid_until") },
  defaultSort: "-serial",
  filters: {
    status: {
      where: (status, { workspace }) => whereStatus(status, dayIn(workspace)),
      options: ({ actor }) => CARD_STATUSES.map((value) => ({ value, label: translate(msg(`cards.status.${value}`), actor.locale) })),
    },
    template: { column: "template_id", related: { model: "cardTemplate", label: "name" } },
    batch: { column: "batch_id", related: { model: "cardBatch", label: "name" } },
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
    const { data, meta } = await issuedCards.page(context, query, (window) => context.db.issuedCard.findMany({ ...window, include: WITH_BATCH }));
    return { data: await presentCards(context, data), meta };
  },
});

export const listIssuedCardOptions = defineOptions(issuedCards, listIssuedCards);

export const exportIssuedCards = defineOperation({
  name: "issued_cards.export",
  summary: "Export printed cards as CSV or XLSX.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/issued-cards/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  async run(context, query) {
    const { actor, workspace } = context;
    const today = dayIn(workspace);
    const cells = {
      serial: (card: StoredCard) => formatSerial(card.serial),
      holder: (card: StoredCard) => card.label,
      template: (card: StoredCard) => card.batch.name,
      status: (card: StoredCard) => translate(msg(`cards.status.${statusOf(card, today)}`), actor.locale),
      issued: (card: StoredCard) => ({ date: dayIn(workspace, card.created_at) }),
      valid_until: (card: StoredCard) => card.valid_until && { date: card.valid_until },
    };
    const keys = Object.keys(cells) as (keyof typeof cells)[];
    return exportList(context, issuedCards, query, {
      name: translate(msg("cards.issued.title"), actor.locale),
      find: (window, { db }) => db.issuedCard.findMany({ ...window, include: WITH_BATCH }),
      columns: keys.map((key) => ({ key, header: translate(msg(`cards.issued.columns.${key}`), actor.locale), cell: cells[key] })),
    });
  },
});
