import { invalidField, isAppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import type { WebhookEndpoint } from "@/lib/platform/db";
import { defineList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { checkOutboundUrl } from "@/lib/platform/outbound";
import { encrypt } from "@/lib/platform/secrets";
import { webhookPermissions } from "../manifest";
import { endpointInputSchema, endpointSchema, endpointSecretSchema } from "../schema";
import { findEndpoint, labelOf, newSecret, presentEndpoint } from "./endpoint-rows";

const permission = webhookPermissions.manage;
/** Each one is another row in every redemption's transaction. */
const MAX_ENDPOINTS = 20;

const endpointList = defineList({
  model: "webhookEndpoint",
  search: ["url", "description"],
  sorts: { url: "url", created_at: "id" },
});

function acceptUrl(text: string): string {
  try {
    return checkOutboundUrl(text).href;
  } catch (error) {
    throw isAppError(error) ? invalidField("url", error.reason) : error;
  }
}

function audited({ url, events, enabled }: WebhookEndpoint): object {
  return { host: labelOf({ url }), events, enabled };
}

export const createEndpoint = defineOperation({
  name: "webhooks.create",
  summary: "Add an endpoint that receives events in the Standard Webhooks format.",
  permission,
  route: { method: "POST", path: "/webhooks", status: 201 },
  input: endpointInputSchema,
  output: endpointSchema.extend(endpointSecretSchema.shape),
  async run(context, input) {
    const { db } = context;
    if ((await db.webhookEndpoint.count()) >= MAX_ENDPOINTS) {
      throw invalidField("url", msg("webhooks.errors.too_many", { max: MAX_ENDPOINTS }));
    }
    const secret = newSecret();
    const endpoint = await db.webhookEndpoint.create({
      data: {
        ...input,
        id: newId("whk"),
        url: acceptUrl(input.url),
        events: [...new Set(input.events)],
        secret: encrypt(secret),
      },
    });
    context.audit({ target_id: endpoint.id, label: labelOf(endpoint), after: audited(endpoint) });
    return { ...(await presentEndpoint(context, endpoint)), secret };
  },
});

export const updateEndpoint = defineOperation({
  name: "webhooks.update",
  summary: "Change an endpoint, or switch it on or off. Deliveries that are waiting follow a new URL.",
  permission,
  route: { method: "PATCH", path: "/webhooks/{id}" },
  input: endpointInputSchema.partial().extend({ id: idSchema }),
  output: endpointSchema,
  async run(context, { id, url, events, ...rest }) {
    const before = await findEndpoint(context, id);
    const data = { ...rest, url: url && acceptUrl(url), events: events && [...new Set(events)] };
    const after = await context.db.webhookEndpoint.update({ where: { id }, data });
    context.audit({ target_id: id, label: labelOf(after), before: audited(before), after: audited(after) });
    return presentEndpoint(context, after);
  },
});

export const deleteEndpoint = defineOperation({
  name: "webhooks.delete",
  summary: "Delete an endpoint with its delivery log.",
  permission,
  route: { method: "DELETE", path: "/webhooks/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    context.audit({ target_id: id, label: labelOf(await findEndpoint(context, id)) });
    return context.db.webhookEndpoint.delete({ where: { id } });
  },
});

export const getEndpoint = defineOperation({
  name: "webhooks.get",
  summary: "Read an endpoint.",
  permission,
  route: { method: "GET", path: "/webhooks/{id}" },
  input: byIdSchema,
  output: endpointSchema,
  run: async (context, { id }) => presentEndpoint(context, await findEndpoint(context, id)),
});

export const listEndpoints = defineOperation({
  name: "webhooks.list",
  summary: "List webhook endpoints.",
  permission,
  route: { method: "GET", path: "/webhooks" },
  input: listQuerySchema,
  output: pageSchema(endpointSchema),
  async run(context, query) {
    const { data, meta } = await endpointList.page(context, query, (window) =>
      context.db.webhookEndpoint.findMany(window),
    );
    const endpoints = [];
    for (const endpoint of data) endpoints.push(await presentEndpoint(context, endpoint));
    return { data: endpoints, meta };
  },
});
