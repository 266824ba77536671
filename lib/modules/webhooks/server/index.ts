import type { ServerModule } from "@/lib/platform/server-module";
import { deliverWebhooks } from "./deliver";
import { deliveryOptions, getDelivery, listDeliveries, replayDeliveries, testEndpoint } from "./deliveries";
import { createEndpoint, deleteEndpoint, getEndpoint, listEndpoints, updateEndpoint } from "./endpoints";
import { pruneDeliveries } from "./prune-deliveries";
import { loadSampleEndpoint } from "./sample";
import { revealSecret, rotateSecret } from "./secrets";

export { emitEvent, emitEvents, eraseEventsOf, type EventBody } from "./emit-event";
export {
  createEndpoint,
  deleteEndpoint,
  getEndpoint,
  listEndpoints,
  replayDeliveries,
  revealSecret,
  rotateSecret,
  testEndpoint,
  updateEndpoint,
};

export const webhooksModule: ServerModule = {
  operations: [
    createEndpoint,
    listEndpoints,
    getEndpoint,
    updateEndpoint,
    deleteEndpoint,
    revealSecret,
    rotateSecret,
    testEndpoint,
    listDeliveries,
    deliveryOptions,
    getDelivery,
    replayDeliveries,
  ],
  schedules: [deliverWebhooks, pruneDeliveries],
  loadSample: loadSampleEndpoint,
};
