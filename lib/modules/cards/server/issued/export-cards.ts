import type { z } from "zod";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import { exportQuerySchema } from "@/lib/core/paging";
import { downloadSchema } from "@/lib/platform/http/files";
import { type ExportColumn, exportList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { formatSerial, type issuedCardSchema } from "../../shared/issued-card";
import { dayIn } from "../snapshot";
import { issuedCards } from "./list-cards";
import { presentCards, WITH_BATCH } from "./stored-card";

export const exportIssuedCards = defineOperation({
  name: "issued_cards.export",
  summary: "Export printed cards as CSV or XLSX.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/issued-cards/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  async run(context, query) {
    const { actor, workspace } = context;
    const words = (key: MessageKey): string => translate(msg(key), actor.locale);

    const columns: ExportColumn<Omit<z.input<typeof issuedCardSchema>, "serial"> & { serial: number }>[] = [
      { key: "label", header: words("cards.issued.columns.holder"), cell: (card) => card.label },
      { key: "serial", header: words("cards.issued.columns.serial"), cell: (card) => formatSerial(card.serial) },
      {
        key: "status",
        header: words("cards.issued.columns.status"),
        cell: (card) => words(`cards.status.${card.status}`),
      },
      { key: "template", header: words("cards.issued.columns.template"), cell: (card) => card.template_name },
      {
        key: "created_at",
        header: words("cards.issued.columns.issued"),
        cell: (card) => ({ date: dayIn(workspace, card.created_at) }),
      },
      {
        key: "valid_until",
        header: words("cards.issued.columns.valid_until"),
        cell: (card) => card.valid_until && { date: card.valid_until },
      },
      { key: "revoked_reason", header: words("cards.issued.columns.reason"), cell: (card) => card.revoked_reason },
    ];
    return exportList(context, issuedCards, query, {
      name: words("cards.issued.title"),
      async find(window, reading) {
        const cards = await reading.db.issuedCard.findMany({ ...window, include: WITH_BATCH });
        // The list keeps its place by the serial as it is stored.
        return (await presentCards(reading, cards)).map((card) => ({ ...card, serial: Number(card.serial) }));
      },
      columns,
    });
  },
});
