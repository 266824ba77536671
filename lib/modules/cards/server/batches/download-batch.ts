import { z } from "zod";
import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { idSchema, isFinished } from "@/lib/core/schemas";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { authorise, type Context } from "@/lib/platform/context";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { storageOf } from "@/lib/platform/storage";
import { cardPermissions } from "../../manifest";
import { outputKindSchema } from "../../shared/batch";
import { printedFields } from "../../shared/references";
import { openSource } from "../sources/open-source";
import { fileNameOf, liveParts, loadBatch, partKey, type StoredBatch } from "./stored-batch";

/** Goes by today's rules, so a field made private since the batch ran is guarded too. Gives the private fields' labels. */
async function guardPrivateFields(context: Context, batch: StoredBatch): Promise<string[]> {
  const { adapter, fields } = await openSource(context, batch);
  authorise(context.actor, adapter.permission);
  return printedFields(batch.snapshot.design).flatMap((id) => {
    const field = fields.find((candidate) => candidate.id === id);
    const label = field?.label ?? batch.snapshot.labels[id] ?? "";
    // A deleted field has no rule left, so it falls to those who manage privacy.
    const deletedPrivate = !field && batch.private_fields.includes(id);
    if (field?.privacy === "hidden" || (deletedPrivate && !can(context.actor, collectionPermissions.privacy))) {
      throw new AppError("forbidden", msg("batches.errors.private_download", { label }));
    }
    return field?.privacy || deletedPrivate ? [label] : [];
  });
}

export const downloadCardBatch = defineOperation({
  name: "card_batches.download",
  summary: "Download one of a batch's files. Each download is logged.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-batches/{id}/downloads/{kind}" },
  input: z.object({
    id: idSchema,
    kind: outputKindSchema,
    part: z.coerce.number<number | string>().int().min(1).default(1),
  }),
  output: downloadSchema,
  async run(context, { id, kind, part: number }) {
    const batch = await loadBatch(context, id);
    const private_fields = await guardPrivateFields(context, batch);
    if (!isFinished(batch.status)) throw new AppError("conflict", msg("batches.errors.not_finished"));
    const part = found(
      batch.parts.find((one) => one.kind === kind && one.part === number),
      msg("batches.errors.no_such_output"),
    );
    const stored = liveParts(batch).length ? await storageOf(context.workspace).open(partKey(id, part)) : null;
    const file = found(stored, msg("batches.errors.expired"));
    const name = fileNameOf(batch, part, context.actor.locale);
    context.audit({ target_id: id, label: name, after: private_fields.length ? { private_fields } : undefined });
    return { ...file, name, type: kind === "archive" ? "application/zip" : "application/pdf" };
  },
});
