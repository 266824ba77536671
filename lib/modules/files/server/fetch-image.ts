import { unescape } from "node:querystring";
import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { parseWebUrl, sendRequest } from "@/lib/platform/outbound";
import { enqueueAll } from "@/lib/platform/queue/enqueue";
import { defineJob } from "@/lib/platform/queue/job";
import { assertWithinQuota } from "@/lib/platform/quotas";
import { storageOf } from "@/lib/platform/storage";
import { MAX_FILE_BYTES } from "../schema";
import { displayName, storeImage } from "./store-file";
import { originalKey } from "./stored-file";

const MAX_ATTEMPTS = 3;

async function download(url: string, mayRetry: boolean): Promise<Buffer> {
  const reply = await sendRequest({
    url,
    maxBytes: MAX_FILE_BYTES,
    timeoutSeconds: 30,
    headers: { accept: "image/*" },
  });
  const { status, body } = reply;
  if (mayRetry && (status === 429 || status >= 500)) throw new Error(`The image's server answered ${status}.`);
  if (status !== 200)
    throw new AppError("invalid", msg("files.errors.http_status", { host: reply.url.hostname, status }));
  if (/^\s*<(!doctype html|html|head)/i.test(body.toString("utf8", 0, 200))) {
    throw new AppError("invalid", msg("files.errors.web_page"));
  }
  return body;
}

export const fetchImageJob = defineJob({
  name: "files.fetch",
  payload: z.object({ id: idSchema }),
  maxAttempts: MAX_ATTEMPTS,
  async run({ actor, attempt }, { id }) {
    const where = { id, status: { in: ["pending", "processing"] } };
    const [file] = await inWorkspace(actor, ({ db }) =>
      db.file.updateManyAndReturn({ where, data: { status: "processing" } }),
    );
    if (!file?.source_url) return;
    const bytes = await download(file.source_url, attempt < MAX_ATTEMPTS);
    const { name: _kept, ...facts } = await storeImage(actor.workspace, { id, name: file.name, bytes });
    const data = { ...facts, status: "completed" };
    const { count } = await inWorkspace(actor, async (context) => {
      const filled = await context.db.file.updateMany({ where: { id }, data });
      await assertWithinQuota(context, "storage_mb");
      return filled;
    });
    if (!count) await storageOf(actor.workspace).remove(originalKey(id));
  },
  async onFailure({ db }, { id }, reason) {
    await db.file.updateMany({ where: { id }, data: { status: "failed", error: { ...reason } } });
  },
});

/** Gives each URL a pending file at once, which a job then fills or fails with the reason. */
export async function fetchImages(context: Context, urls: string[], audience?: string[] | null): Promise<string[]> {
  const data = urls.map((text) => {
    const url = parseWebUrl(text);
    const name = displayName(unescape(url.pathname.split("/").findLast(Boolean) ?? url.hostname));
    return {
      id: newId("file"),
      name,
      kind: "image",
      status: "pending",
      source_url: url.href,
      audience: audience ?? undefined,
    };
  });
  await context.db.file.createMany({ data });
  await enqueueAll(
    context,
    fetchImageJob,
    data.map(({ id }, index) => ({ payload: { id }, priority: index })),
  );
  return data.map(({ id }) => id);
}
