import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { found } from "@/lib/core/errors";
import { type Message, msg, translate } from "@/lib/core/messages";
import type { WorkStatus } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import type { CardBatch as BatchRow } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import {
  type BatchDownload,
  type batchSchema,
  downloadPath,
  type PrintOptions,
  printOptionsSchema,
} from "../../shared/batch";
import type { DesignSnapshot } from "../snapshot";
import { storedDesign } from "../templates/stored-template";

/** One finished file. */
export type Part = Pick<BatchDownload, "kind" | "part" | "cards" | "size">;

export interface StoredBatch extends Omit<BatchRow, "snapshot" | "options" | "parts" | "status"> {
  status: WorkStatus;
  snapshot: DesignSnapshot;
  options: PrintOptions;
  parts: Part[];
}

export const batchPrefix = (id: string): string => `card-batches/${id}`;
export const workPrefix = (id: string): string => `${batchPrefix(id)}/work`;
export const partKey = (id: string, { kind, part }: Pick<Part, "kind" | "part">): string =>
  `${batchPrefix(id)}/${kind}-${part}`;

export function toStoredBatch(row: BatchRow): StoredBatch {
  const snapshot = row.snapshot as unknown as DesignSnapshot;
  return {
    ...row,
    status: row.status as WorkStatus,
    snapshot: { ...snapshot, design: storedDesign(snapshot.design) },
    options: printOptionsSchema.parse(row.options),
    parts: row.parts as Part[],
  };
}

export async function loadBatch({ db }: Context, id: string): Promise<StoredBatch> {
  return toStoredBatch(found(await db.cardBatch.findUnique({ where: { id } }), msg("batches.errors.not_found")));
}

/** Every change of a batch's state starts here, so that chunks, cancelling and finishing take turns. */
export async function lockBatch(context: Context, id: string): Promise<StoredBatch> {
  await context.db.$executeRaw`SELECT FROM card_batches WHERE id = ${id} FOR NO KEY UPDATE`;
  return loadBatch(context, id);
}

export function liveParts({ parts, files_expire_at }: StoredBatch): Part[] {
  return files_expire_at && files_expire_at > new Date() ? parts : [];
}

export function fileNameOf(batch: StoredBatch, { kind, part }: Part, locale: string): string {
  const parts = batch.parts.filter((other) => other.kind === kind).length;
  const name = translate(
    msg("batches.file_name", { name: batch.name, date: batch.snapshot.issued_on, kind, part, parts }),
    locale,
  );
  return `${name}.${kind === "archive" ? "zip" : "pdf"}`;
}

export function presentBatch(batch: StoredBatch, { locale }: Actor): z.input<typeof batchSchema> {
  return {
    ...batch,
    ...batch.options,
    template: batch.template_id,
    issues_cards: batch.snapshot.issues_cards,
    has_private_fields: batch.private_fields.length > 0,
    error: batch.error ? translate(batch.error as unknown as Message, locale) : null,
    downloads: liveParts(batch).map((part) => ({
      ...part,
      name: fileNameOf(batch, part, locale),
      url: `${env().APP_URL}/api/v1${downloadPath(batch.id, part)}`,
    })),
  };
}
