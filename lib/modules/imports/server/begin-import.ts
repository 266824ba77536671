import type { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { Upload } from "@/lib/platform/http/files";
import { enqueue } from "@/lib/platform/queue/enqueue";
import type { importSchema } from "../shared/report";
import type { Proposal } from "./plan/propose";
import { settle } from "./plan/settle";
import { presentImport } from "./present-import";
import { runImportJob } from "./run-import";
import { storable } from "./write/record-batch";

export async function insertDraft({ db, actor }: Context, id: string, { name, size }: Upload): Promise<void> {
  await db.import.create({
    data: { id, file_name: name.slice(-255).toWellFormed(), size, actor_id: actor.id, actor_name: actor.name },
  });
}

/** Turns a draft into work. */
export async function beginImport(
  context: Context,
  id: string,
  proposal: Proposal,
): Promise<z.input<typeof importSchema>> {
  const { plan, collection } = await settle(context, proposal);
  const [row] = await context.db.import.updateManyAndReturn({
    where: { id, status: "draft" },
    data: {
      status: "pending",
      collection_id: collection.id,
      collection_key: collection.key,
      collection_name: localise(collection.name, ...context.workspace.locales),
      plan: storable(plan),
      notes: storable(proposal.notes),
      total: proposal.total,
      created_at: new Date(),
    },
  });
  if (!row) throw new AppError("conflict", msg("imports.errors.already_started"));
  await enqueue(context, runImportJob, { id });
  context.audit({ target_id: id, label: row.file_name, after: { collection: row.collection_name, rows: row.total } });
  return presentImport(context, row);
}
