import type { Context } from "@/lib/platform/context";
import type { EventType } from "../schema";

export interface EventBody {
  /** The `data` of the payload, in the shape that REST gives the same thing. */
  data: object;
  /** Set whenever the data copies a record's, so that erasing the person finds it. */
  record_id?: string;
}

const ROWS_PER_INSERT = 1000;

async function writeDeliveries({ db }: Context, type: EventType, events: EventBody[]): Promise<void> {
  const bodies = events.map((event) => JSON.stringify(event.data));
  const recordIds = events.map((event) => event.record_id ?? "");
  // The lock skips an endpoint that is being deleted, whose foreign key would fail the caller's work.
  await db.$executeRaw`
    WITH endpoint AS (SELECT id FROM webhook_endpoints WHERE enabled AND ${type} = ANY (events) FOR KEY SHARE)
    INSERT INTO webhook_deliveries (endpoint_id, type, data, record_id)
    SELECT endpoint.id, ${type}, event.body::json, nullif(event.record_id, '')
    FROM endpoint, unnest(${bodies}::text[], ${recordIds}::text[]) AS event (body, record_id)`;
}

/** Writes the event for each subscribed endpoint in the caller's transaction; the worker sends it. */
export function emitEvent(context: Context, type: EventType, event: EventBody): Promise<void> {
  return writeDeliveries(context, type, [event]);
}

/** Many events of one type. `build` runs only when someone subscribes. */
export async function emitEvents(
  context: Context,
  type: EventType,
  build: () => EventBody[] | Promise<EventBody[]>,
): Promise<void> {
  if (!(await context.db.webhookEndpoint.count({ where: { enabled: true, events: { has: type } } }))) return;
  const events = await build();
  for (let start = 0; start < events.length; start += ROWS_PER_INSERT) {
    await writeDeliveries(context, type, events.slice(start, start + ROWS_PER_INSERT));
  }
}

/** Removes every payload, sent or not, that copied these records. */
export async function eraseEventsOf({ db }: Context, recordIds: string[]): Promise<void> {
  await db.$executeRaw`DELETE FROM webhook_deliveries WHERE record_id = ANY (${recordIds}::text[])`;
}
