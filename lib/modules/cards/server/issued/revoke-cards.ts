import { z } from "zod";
import { found } from "@/lib/core/errors";
import { selectionSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { formatSerial, issuedCardSchema, revokeReasonSchema } from "../../shared/issued-card";
import { issuedCards } from "./list-cards";
import { loadCard, presentCards, type StoredCard } from "./stored-card";

/** A card that is already revoked keeps its first date and reason. */
export async function revoke(context: Context, id: string, reason?: string): Promise<StoredCard> {
  await context.db.issuedCard.updateMany({
    where: { id, revoked_at: null },
    data: { revoked_at: new Date(), revoked_reason: reason || null },
  });
  const card = await loadCard(context, id);
  context.audit({ target_id: id, label: formatSerial(card.serial) });
  return card;
}

export const revokeIssuedCard = defineOperation({
  name: "issued_cards.revoke",
  summary: "Revoke a card for good: its check page says so from now on.",
  permission: cardPermissions.revoke,
  route: { method: "POST", path: "/issued-cards/{id}/revoke" },
  input: byIdSchema.extend({ reason: revokeReasonSchema }),
  output: issuedCardSchema,
  run: async (context, { id, reason }) => found((await presentCards(context, [await revoke(context, id, reason)]))[0]),
});

export const revokeIssuedCards = defineOperation({
  name: "issued_cards.revoke_many",
  summary: "Revoke the selected cards.",
  permission: cardPermissions.revoke,
  route: { method: "POST", path: "/issued-cards/revoke" },
  input: z.object({ selection: selectionSchema, reason: revokeReasonSchema }),
  output: z.object({ count: z.number() }),
  async run(context, { selection, reason }) {
    const where = await issuedCards.selected(context, selection, { revoked_at: null });
    const { count } = await context.db.issuedCard.updateMany({
      where,
      data: { revoked_at: new Date(), revoked_reason: reason || null },
    });
    context.audit({ after: { count } });
    return { count };
  },
});
