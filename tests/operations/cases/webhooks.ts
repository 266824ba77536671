import { createEndpoint } from "@/lib/modules/webhooks/server";
import { inWorkspace } from "@/lib/platform/context";
import { startReceiver } from "../../support/receiver";

const receiver = await startReceiver();
const input = { url: `http://localhost:${receiver.port}/hook`, events: ["code.redeemed"] };

async function endpoint({ owner }) {
  return { id: (await createEndpoint.call(owner, input)).id };
}

/** One that has ended, so that the worker leaves it alone. */
async function delivery(workspace) {
  const { id: endpoint_id } = await endpoint(workspace);
  const data = { endpoint_id, type: "code.redeemed", data: {}, status: "failed", next_attempt_at: null };
  return inWorkspace(workspace.owner, ({ db }) => db.webhookDelivery.create({ data }));
}

const withDelivery = async (workspace) => ({ id: (await delivery(workspace)).endpoint_id });

export const cases = {
  "webhooks.create": () => input,
  "webhooks.list": async (workspace) => (await endpoint(workspace)) && {},
  "webhooks.get": endpoint,
  "webhooks.update": async (workspace) => ({ ...(await endpoint(workspace)), enabled: false }),
  "webhooks.delete": endpoint,
  "webhooks.reveal_secret": endpoint,
  "webhooks.rotate_secret": endpoint,
  "webhooks.test": endpoint,
  "webhook_deliveries.list": withDelivery,
  "webhook_deliveries.options": async (workspace) => ({ ...(await withDelivery(workspace)), field: "status" }),
  "webhook_deliveries.get": async (workspace) => ({ id: (await delivery(workspace)).id }),
  "webhook_deliveries.replay": async (workspace) => {
    const { id, endpoint_id } = await delivery(workspace);
    return { id: endpoint_id, selection: { ids: [id] } };
  },
};
