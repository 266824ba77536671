import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { IssuedCard as CardRow, Prisma } from "@/lib/platform/db";
import { type CardStatus, formatSerial, type issuedCardSchema } from "../../shared/issued-card";
import { cardUrl, dayIn } from "../snapshot";
import { readHolders } from "../sources/holders";

export const WITH_BATCH = { batch: { select: { name: true, source: true, collection_id: true } } } as const;
export type StoredCard = Prisma.IssuedCardGetPayload<{ include: typeof WITH_BATCH }>;

export function statusOf({ revoked_at, holder_gone, valid_until }: CardRow, today: string): CardStatus {
  return revoked_at || holder_gone ? "revoked" : valid_until && valid_until < today ? "expired" : "valid";
}

export function whereStatus(status: string, today: string): Prisma.IssuedCardWhereInput {
  const standing = { revoked_at: null, holder_gone: false };
  if (status === "revoked") return { NOT: standing };
  if (status === "expired") return { ...standing, valid_until: { lt: today } };
  if (status === "valid") return { ...standing, OR: [{ valid_until: null }, { valid_until: { gte: today } }] };
  return { id: { in: [] } };
}

export async function loadCard({ db }: Context, id: string): Promise<StoredCard> {
  return found(
    await db.issuedCard.findUnique({ where: { id }, include: WITH_BATCH }),
    msg("cards.errors.card_not_found"),
  );
}

export async function presentCards(context: Context, cards: StoredCard[]): Promise<z.input<typeof issuedCardSchema>[]> {
  const holderOf = await readHolders(
    context,
    cards.map(({ batch, row_id }) => ({ ...batch, row_id })),
  );
  const today = dayIn(context.workspace);
  return cards.map((card) => {
    const { present, ...holder } = holderOf(card.row_id);
    return {
      ...card,
      ...holder,
      serial: formatSerial(card.serial),
      // As its check page says.
      status: present ? statusOf(card, today) : "revoked",
      record_id: card.row_id,
      template: card.template_id,
      template_name: card.batch.name,
      batch: card.batch_id,
      url: cardUrl(card.token),
    };
  });
}
