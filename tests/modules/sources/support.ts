import { expect } from "vitest";
import { modules } from "@/lib/modules/registry";
import { pool } from "@/lib/platform/db/client";
import { runJob } from "@/lib/platform/queue/run-job";
import { serve } from "../../support/http-server";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

process.env.OUTBOUND_ALLOW = "127.0.0.1";

const jobs = new Map(
  modules
    .flatMap(({ jobs = [], schedules = [] }) => [...jobs, ...schedules.map(({ job }) => job)])
    .map((job) => [job.name, job]),
);

export const query = async (sql, ...values) => (await pool().query(sql, values)).rows;

/** An id begins with the time at which it was made. */
function madeAt(id) {
  return [...id.slice(4, 13)].reduce((time, digit) => time * 32 + "0123456789abcdefghjkmnpqrstvwxyz".indexOf(digit), 0);
}

/** Runs the workspace's jobs until none is left. It skips each wait, and returns how many seconds each would have been. */
export async function runJobs(workspaceId, { most = Infinity } = {}) {
  const waits = [];
  for (let count = 0; count < most; count++) {
    const [job] = await query(
      `SELECT id, run_at FROM jobs
       WHERE workspace_id = $1 AND failed_at IS NULL AND name NOT LIKE 'webhooks.%' ORDER BY run_at LIMIT 1`,
      workspaceId,
    );
    if (!job) break;
    const wait = Math.round((job.run_at - madeAt(job.id)) / 1000);
    if (wait > 0) waits.push(wait);
    await query("UPDATE syncs SET retry_at = now() WHERE workspace_id = $1 AND retry_at IS NOT NULL", workspaceId);
    await runJob(jobs, job.id);
  }
  return waits;
}

/** A reply other than JSON with status 200. */
export class Reply {
  constructor(
    readonly status,
    readonly body: string | Buffer = "",
    readonly headers = {},
  ) {}
}

/** An API on loopback. `answer(url, request)` gives JSON or a `Reply`, and can be replaced. */
export async function remote(answer) {
  const api = {
    answer,
    ...(await serve(async (request, response) => {
      const given = await api.answer(new URL(request.url, api.url), request);
      const { status, body, headers } = given instanceof Reply ? given : new Reply(200, JSON.stringify(given));
      response.writeHead(status, headers).end(body);
    })),
  };
  return api;
}

/** A workspace with REST helpers for the collection `people`. */
export async function syncer() {
  const workspace = await createTestWorkspace();
  const api = restClient(await workspace.apiKey());

  async function succeed(method, path, body?) {
    const reply = await api(method, path, body);
    expect(reply.status, JSON.stringify(reply.body)).toBeLessThan(300);
    return reply.body.data;
  }
  const records = (key = "people", search = "") => succeed("GET", `/collections/${key}/records?per_page=100&${search}`);

  return {
    ...workspace,
    api,
    succeed,
    records,
    values: async (key?, search?) => (await records(key, search)).map(({ values }) => values),
    names: async () => (await records()).map(({ values }) => values.name),
    define: (fields, key = "people") => succeed("POST", "/collections", { key, name: key, fields }),
    source: (url, settings = {}) =>
      succeed("POST", "/sources", {
        collection: "people",
        url,
        items_path: "data",
        id_path: "id",
        mapping: { name: "name" },
        ...settings,
      }),
    async sync({ id }, options = {}) {
      const started = await succeed("POST", `/sources/${id}/syncs`, options);
      const waits = await runJobs(workspace.id);
      return { ...(await succeed("GET", `/syncs/${started.id}`)), waits };
    },
  };
}

export const people = (...ids) => ids.map((id) => ({ id, name: `P${id}` }));
export const NEXT = { pagination: { type: "next_url", path: "next" } };
export const pageOf = (url) => Number(url.searchParams.get("page") ?? 1);

/** Three pages of two, joined by relative links. */
export function threePages(url) {
  const page = pageOf(url);
  return { data: people(page * 2 - 1, page * 2), next: page < 3 ? `?page=${page + 1}` : null };
}
