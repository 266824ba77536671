import { randomBytes } from "node:crypto";
import type { Context } from "@/lib/platform/context";
import { type CodeBatch as BatchRow, Prisma } from "@/lib/platform/db";
import { CODE_ALPHABET, normaliseCode } from "../../schema";

const SYMBOLS = Buffer.from(CODE_ALPHABET);
const COMMA = 0x2c;

/** `count` random strings joined by commas: one buffer and one parameter, however many there are. */
export function randomParts(count: number, length: number): string {
  const bytes = randomBytes(count * (length + 1) - 1);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = i % (length + 1) === length ? COMMA : (SYMBOLS[(bytes[i] ?? 0) % SYMBOLS.length] ?? 0);
  }
  return bytes.toString("latin1");
}

/** `rows` selects `id`, `code` and `record_id`. A code that the workspace already has is passed over. */
function insertion(batch: BatchRow, rows: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    INSERT INTO codes (id, code, record_id, workspace_id, campaign_id, batch_id, reusable, max_uses, max_uses_per_player)
    SELECT id, code, record_id, ${batch.workspace_id}, ${batch.campaign_id}, ${batch.id},
      ${batch.reusable}::boolean, ${batch.max_uses}::int, ${batch.max_uses_per_player}::int
    FROM (${rows}) given ON CONFLICT DO NOTHING`;
}

export function randomLengthOf({ length, prefix }: BatchRow): number {
  return (length ?? 0) - prefix.length;
}

/** Exactly `count` new random codes: the rare one that collides is drawn again. */
export async function insertRandomCodes({ db }: Context, batch: BatchRow, count: number): Promise<void> {
  for (let left = count; left > 0;) {
    const rows = Prisma.sql`
      SELECT ${normaliseCode(batch.prefix)} || part AS id, ${batch.prefix} || part AS code, NULL AS record_id
      FROM string_to_table(${randomParts(left, randomLengthOf(batch))}, ',') part`;
    left -= await db.$executeRaw(insertion(batch, rows));
  }
}

/** Returns the ids of the codes that were new. */
export async function insertCodes(
  { db }: Context,
  batch: BatchRow,
  codes: { code: string; record_id?: string }[],
): Promise<Set<string>> {
  const texts = codes.map(({ code }) => code);
  const rows = Prisma.sql`
    SELECT id, code, nullif(record_id, '') AS record_id
    FROM unnest(${texts.map(normaliseCode)}::text[], ${texts}::text[], ${codes.map(({ record_id = "" }) => record_id)}::text[])
      AS listed (id, code, record_id)`;
  const inserted = await db.$queryRaw<{ id: string }[]>`${insertion(batch, rows)} RETURNING id`;
  return new Set(inserted.map(({ id }) => id));
}

export async function addProgress({ db }: Context, { id }: BatchRow, count: number): Promise<void> {
  await db.codeBatch.updateMany({ where: { id }, data: { completed_count: { increment: count } } });
}
