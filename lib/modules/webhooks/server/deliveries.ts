import { z } from "zod";
import { AppError, found } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import {
  filterOptionSchema,
  listQuerySchema,
  optionsQuerySchema,
  pageSchema,
  selectionSchema,
} from "@/lib/core/paging";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import type { WebhookDelivery, WebhookEndpoint } from "@/lib/platform/db";
import { defineList, messageLabels } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { webhookPermissions } from "../manifest";
import { type Delivery, deliverySchema, TEST_EVENT } from "../schema";
import { findEndpoint, labelOf } from "./endpoint-rows";
import { type Attempt, bodyOf } from "./send-delivery";

const permission = webhookPermissions.manage;

const deliveryList = defineList({
  model: "webhookDelivery",
  search: ["id", "type"],
  sorts: { created_at: "id" },
  defaultSort: "-created_at",
  filters: {
    status: {
      column: "status",
      label: messageLabels({
        pending: "webhooks.status.pending",
        delivered: "webhooks.status.delivered",
        failed: "webhooks.status.failed",
      }),
    },
    type: { column: "type" },
    created_at: { column: "created_at" },
  },
  // Redeeming writes its deliveries outside any workspace transaction.
  cache: false,
});

function present({ actor }: Context, delivery: WebhookDelivery): z.input<typeof deliverySchema> {
  const attempts = (delivery.attempts as unknown as Attempt[]).map((attempt) => ({
    ...attempt,
    error: attempt.error && translate(attempt.error, actor.locale),
  }));
  return { ...delivery, status: delivery.status as Delivery["status"], body: bodyOf(delivery), attempts };
}

async function findEnabled(context: Context, id: string): Promise<WebhookEndpoint> {
  const endpoint = await findEndpoint(context, id);
  if (!endpoint.enabled) throw new AppError("conflict", msg("webhooks.errors.switched_off"));
  return endpoint;
}

export const listDeliveries = defineOperation({
  name: "webhook_deliveries.list",
  summary: "List an endpoint's deliveries, newest first, each with its attempts.",
  permission,
  route: { method: "GET", path: "/webhooks/{id}/deliveries" },
  input: listQuerySchema.extend({ id: idSchema }),
  output: pageSchema(deliverySchema),
  async run(context, query) {
    const base = { endpoint_id: (await findEndpoint(context, query.id)).id };
    const { data, meta } = await deliveryList.page(
      context,
      query,
      (window) => context.db.webhookDelivery.findMany(window),
      base,
    );
    return { data: data.map((delivery) => present(context, delivery)), meta };
  },
});

export const deliveryOptions = defineOperation({
  name: "webhook_deliveries.options",
  summary: "List a filter's options, with counts, for an endpoint's deliveries.",
  permission,
  route: { method: "GET", path: "/webhooks/{id}/deliveries/options/{field}" },
  input: optionsQuerySchema.extend({ id: idSchema }),
  output: z.array(filterOptionSchema),
  run: async (context, query) =>
    deliveryList.options(context, query, { endpoint_id: (await findEndpoint(context, query.id)).id }),
});

export const getDelivery = defineOperation({
  name: "webhook_deliveries.get",
  summary: "Read a delivery with its attempts.",
  permission,
  route: { method: "GET", path: "/webhook-deliveries/{id}" },
  input: byIdSchema,
  output: deliverySchema,
  run: async (context, { id }) =>
    present(context, found(await context.db.webhookDelivery.findUnique({ where: { id } }))),
});

export const replayDeliveries = defineOperation({
  name: "webhook_deliveries.replay",
  summary: "Send the selected deliveries again now, with the same ids and a fresh round of retries.",
  permission,
  route: { method: "POST", path: "/webhooks/{id}/deliveries/replay" },
  input: z.object({ id: idSchema, selection: selectionSchema }),
  output: z.object({ count: z.number() }),
  async run(context, { id, selection }) {
    const endpoint = await findEnabled(context, id);
    const { count } = await context.db.webhookDelivery.updateMany({
      where: await deliveryList.selected(context, selection, { endpoint_id: id }),
      data: { status: "pending", tries: 0, next_attempt_at: new Date() },
    });
    context.audit({ target_id: id, label: labelOf(endpoint), after: { count } });
    return { count };
  },
});

export const testEndpoint = defineOperation({
  name: "webhooks.test",
  summary: `Send the endpoint a ${TEST_EVENT} event, and return its delivery to follow.`,
  permission,
  route: { method: "POST", path: "/webhooks/{id}/test", status: 202 },
  input: byIdSchema,
  output: deliverySchema,
  async run(context, { id }) {
    context.audit({ target_id: id, label: labelOf(await findEnabled(context, id)) });
    const data = { endpoint_id: id, type: TEST_EVENT, data: { workspace: context.workspace.slug } };
    return present(context, await context.db.webhookDelivery.create({ data }));
  },
});
