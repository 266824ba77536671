import { createHash } from "node:crypto";
import { keyFromLabel } from "@/lib/modules/collections/schema";
import type { OutboundReply } from "@/lib/platform/outbound";
import { MAX_SYNC_ISSUES, MAX_SYNC_PAGES, MAX_SYNC_ROWS } from "../../schema";
import { addressOf } from "../fetch/credentials";
import { following, isCounted, pageUrl, type ReadPage, saysMore, totalOf } from "../fetch/paging";
import { valueAt } from "../fetch/paths";
import { formatOf, readJson, unusable, withReplyTable } from "../fetch/read-reply";
import { patience, requestPage, type Retry } from "../fetch/request-page";
import { endFetching } from "./end-fetching";
import { type Checkpoint, checkpointOf, type Issue, type Run, step } from "./run";
import { BATCH_ROWS, pickRow, stageRows } from "./staged-rows";

const TIMEOUT_SECONDS = 60;
/** Catches a loop whose addresses never repeat, while allowing for a filter that empties some pages. */
const MAX_BARREN_PAGES = 25;

type Batches = Iterable<unknown[]> | AsyncIterable<unknown[]>;

interface StagedPage extends Omit<ReadPage, "reply" | "body"> {
  /** How many of its ids had not come before. */
  fresh: number;
  rejected: number;
  issues: Issue[];
  unlisted: number;
  digest: string;
  present: string[];
}

function* inBatches(items: unknown[]): Generator<unknown[]> {
  for (let start = 0; start < items.length; start += BATCH_ROWS) yield items.slice(start, start + BATCH_ROWS);
}

/** `fetched` moves only once the whole page is in, so a page that was cut short is simply read again. */
async function stagePage(run: Run, batches: Batches): Promise<StagedPage> {
  const { id, fetched } = run.sync;
  const present = new Set(checkpointOf(run).present);
  const digest = createHash("sha256");
  const page: StagedPage = {
    count: 0,
    fresh: 0,
    rejected: 0,
    lastId: null,
    issues: [],
    unlisted: 0,
    digest: "",
    present: [],
  };
  for await (const items of batches) {
    if (fetched + page.count + items.length > MAX_SYNC_ROWS)
      throw unusable("sources.errors.too_many_rows", { max: MAX_SYNC_ROWS });
    const rows = items.map((item) => pickRow(run.source.definition, item, fetched + ++page.count, present));
    digest.update(JSON.stringify(rows.map((row) => row.remote_id)));
    page.lastId = rows.at(-1)?.remote_id ?? null;
    await step(run, async (context) => {
      const { fresh, issues } = await stageRows(context, id, rows);
      page.fresh += fresh;
      page.rejected += issues.filter(({ rejected }) => rejected).length;
      page.issues.push(...issues);
      page.unlisted += page.issues.splice(MAX_SYNC_ISSUES).length;
      return {};
    });
  }
  return { ...page, digest: digest.digest("base64url"), present: [...present] };
}

async function readPage(run: Run, reply: OutboundReply): Promise<ReadPage & StagedPage & Partial<Checkpoint>> {
  const { items_path: path, id_path, mapping, pagination } = run.source.definition;
  const host = reply.url.hostname;
  if (formatOf(reply) === "table") {
    return withReplyTable(
      reply,
      [id_path, ...mapping.map((entry) => entry.path)],
      async ({ header, rows, decimalPoint }) => {
        if (!header.some((title) => keyFromLabel(title) === keyFromLabel(id_path)))
          throw path
            ? unusable("sources.errors.bad_json", { host })
            : unusable("sources.errors.no_id_column", { path: id_path });
        return { reply, body: undefined, table: true, decimal_point: decimalPoint, ...(await stagePage(run, rows)) };
      },
    );
  }
  // A page that was promised and then has nothing in it may be a fault, and must not pass for the end.
  const promised = run.sync.pages > 0 && !isCounted(pagination);
  if (reply.status === 204 && promised) throw unusable("sources.errors.blank_reply", { host });
  const body = reply.status === 204 ? undefined : readJson(reply);
  const found = reply.status === 204 ? null : valueAt(body, path);
  const items = found === null && !promised ? [] : found;
  if (!Array.isArray(items))
    throw path ? unusable("sources.errors.no_list_at", { path }) : unusable("sources.errors.no_list");
  return { reply, body, ...(await stagePage(run, inBatches(items))) };
}

/** Fetches and stages one page. Says when to ask for it again, if that is needed. */
export async function fetchPage(run: Run): Promise<Retry | undefined> {
  const { pagination } = run.source.definition;
  const { pages, fetched } = run.sync;
  const before = checkpointOf(run);
  const address = addressOf(run.source);
  const url = pageUrl(address, pagination, { pages, fetched, next: before.next });
  const reply = await requestPage(address, url, TIMEOUT_SECONDS);
  // Past the last page, some systems answer 404 and others repeat it. Neither is believed short of a known total.
  const mayBePastEnd = isCounted(pagination) && pages > 0 && run.sync.total === null;
  if ("reason" in reply) return mayBePastEnd && reply.status === 404 ? endFetching(run) : patience(reply, before);

  const page = await readPage(run, reply);
  const { count, digest, present, table, decimal_point, issues, unlisted } = page;
  const repeated = count > 0 && digest === before.digest && isCounted(pagination);
  if (repeated && mayBePastEnd && before.short) return endFetching(run);

  const place = { pages: pages + 1, fetched: fetched + count };
  let onward = following(address, pagination, page, place.fetched);
  // A feed hands back the same cursor, with no rows, to be tried again another day.
  if (pagination.type === "cursor" && !count && onward?.next === before.next) onward = null;
  const barren = page.fresh ? 0 : before.barren + 1;
  const total = totalOf(pagination, page.body);
  const promises = { promised: Math.max(before.promised, total ?? 0), more: saysMore(pagination, page.body) ?? false };
  const checkpoint = { ...(table && { table, decimal_point }), ...promises, present };
  const read = { ...place, rejected: run.sync.rejected + page.rejected, issues, unlisted };
  if (!onward) return endFetching(run, { ...read, checkpoint });

  run.visited.add(url.href);
  const looping = repeated || run.visited.has(pageUrl(address, pagination, { ...place, ...onward }).href);
  if (looping || barren >= MAX_BARREN_PAGES) throw unusable("sources.errors.loop", { page: place.pages });
  if (place.pages >= MAX_SYNC_PAGES) throw unusable("sources.errors.too_many_pages", { max: MAX_SYNC_PAGES });
  const lengths = { longest: Math.max(count, before.longest), short: count < before.longest };
  await step(run, async () => ({
    ...read,
    total,
    checkpoint: { ...checkpoint, ...onward, ...lengths, digest, barren, tries: 0, faults: 0 },
  }));
  return undefined;
}
