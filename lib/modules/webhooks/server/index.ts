import type { ServerModule } from "@/lib/platform/server-module";

export { emitEvent, emitEvents, eraseEventsOf, type EventBody } from "./emit-event";

export const webhooksModule: ServerModule = { operations: [] };
