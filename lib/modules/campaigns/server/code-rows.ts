import type { z } from "zod";
import { msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { type Code as CodeRow, escapeLike, type Prisma } from "@/lib/platform/db";
import { defineList, type Filter, nullsLast } from "@/lib/platform/listing";
import { CODE_STATUSES, type codeSchema, normaliseCode } from "../schema";

export type CodeOutput = z.input<typeof codeSchema>;

export function withCodeStatus(status: string, { db }: Context): Prisma.CodeWhereInput {
  const { max_uses } = db.code.fields;
  if (status === "disabled") return { disabled_at: { not: null } };
  if (status === "redeemed") return { disabled_at: null, uses: { gte: max_uses } };
  if (status === "available") return { disabled_at: null, OR: [{ max_uses: null }, { uses: { lt: max_uses } }] };
  return { id: { in: [] } };
}

function batchFilter(campaign_id: string): Filter<"code"> {
  return {
    where: (batch_id) => ({ batch_id }),
    async options({ db, actor, workspace }) {
      const batches = await db.codeBatch.findMany({
        where: { campaign_id },
        omit: { skipped: true },
        orderBy: { id: "desc" },
        take: 50,
      });
      const format = new Intl.DateTimeFormat(actor.locale, {
        dateStyle: "medium",
        timeStyle: "short",
        timeZone: workspace.time_zone,
      });
      return batches.map(({ id, kind, prefix, source_name, created_at }) => {
        const values = { kind, name: source_name ?? prefix, date: format.format(created_at) };
        return { value: id, label: translate(msg("campaigns.batches.option", values), actor.locale) };
      });
    },
  };
}

/** One campaign's codes, in the order they were made. */
export function codeListOf(campaignId: string): ReturnType<typeof defineList<"code">> {
  return defineList({
    model: "code",
    search: (text) => ({ id: { contains: escapeLike(normaliseCode(text)) } }),
    sorts: { created_at: "position", code: "id", redeemed_at: nullsLast("redeemed_at") },
    defaultSort: "created_at",
    filters: {
      status: {
        where: withCodeStatus,
        options: ({ actor }) =>
          CODE_STATUSES.map((value) => ({
            value,
            label: translate(msg(`campaigns.codes.status.${value}`), actor.locale),
          })),
      },
      batch: batchFilter(campaignId),
      reusable: { column: "reusable" },
    },
    cache: false,
  });
}

export async function presentCodes({ db }: Context, rows: CodeRow[]): Promise<(CodeOutput & { position: bigint })[]> {
  const unlimited = rows.filter((row) => row.max_uses === null).map((row) => row.id);
  const where = { code_id: { in: unlimited }, undone_at: null };
  const groups = unlimited.length ? await db.redemption.groupBy({ by: ["code_id"], where, _count: true }) : [];
  const counts = new Map(groups.map((group) => [group.code_id, group._count]));
  return rows.map((row) => ({
    ...row,
    uses: counts.get(row.id) ?? row.uses,
    status: row.disabled_at ? "disabled" : row.uses >= (row.max_uses ?? Infinity) ? "redeemed" : "available",
  }));
}
