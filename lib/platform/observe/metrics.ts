import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { pool } from "../db/client";
import { isSameSecret } from "../secrets";
import { singleton } from "../singleton";
import { metricsSettings } from "./settings";

const QUEUE = `
  SELECT count(*) FILTER (WHERE waiting)::int AS waiting,
         count(*) FILTER (WHERE failed_at IS NULL AND leased_until > now())::int AS running,
         count(*) FILTER (WHERE failed_at IS NULL AND waiting_for IS NOT NULL)::int AS hindered,
         count(failed_at)::int AS failed,
         coalesce(extract(epoch FROM now() - min(run_at) FILTER (WHERE waiting)), 0)::float AS oldest
  FROM (SELECT *, failed_at IS NULL AND run_at <= now() AND coalesce(leased_until < now(), true)
          AND workspace_id NOT IN (SELECT id FROM workspaces WHERE suspended) AS waiting FROM jobs) jobs`;

function createMetrics() {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const named = <L extends string>(name: string, help: string, ...labelNames: L[]) => ({
    name: `tungsten_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  return {
    registry,
    requests: new Histogram(named("http_request_seconds", "Time to answer a request.", "surface", "status")),
    jobRuns: new Histogram({
      ...named("job_seconds", "Time of one attempt at a job.", "name", "outcome"),
      buckets: [0.1, 0.5, 2, 10, 60, 600],
    }),
    jobs: new Gauge(named("jobs", "Jobs in the whole instance.", "state")),
    oldest: new Gauge(named("oldest_waiting_job_seconds", "How long the oldest due job has waited.")),
    connections: new Gauge(named("database_connections", "This process's connection pool.", "state")),
    database: new Gauge(named("database_up", "1 if the database answered this scrape.")),
  };
}

/** Null without a token, since nobody could read them. Labels never name a workspace or a person. */
export const metrics = singleton("metrics", () => (metricsSettings().METRICS_TOKEN ? createMetrics() : null));

export function isMetricsToken(authorization: string | undefined): boolean {
  const token = metricsSettings().METRICS_TOKEN;
  return Boolean(token) && isSameSecret(authorization ?? "", `Bearer ${token}`);
}

export async function scrape(measures: ReturnType<typeof createMetrics>): Promise<{ type: string; body: string }> {
  const { totalCount, idleCount, waitingCount } = pool();
  const connections = { busy: totalCount - idleCount, idle: idleCount, awaited: waitingCount };
  for (const [state, count] of Object.entries(connections)) measures.connections.set({ state }, count);
  const queue = await pool()
    .query<Record<string, number>>(QUEUE)
    .catch(() => null);
  const { oldest = 0, ...states } = queue?.rows[0] ?? {};
  measures.database.set(Number(Boolean(queue)));
  measures.oldest.set(oldest);
  measures.jobs.reset();
  for (const [state, count] of Object.entries(states)) measures.jobs.set({ state }, count);
  return { type: measures.registry.contentType, body: await measures.registry.metrics() };
}
