import type { ServerModule } from "@/lib/platform/server-module";
import { getWidgetSettings, updateWidgetSettings } from "./manage-widget";
import { testWidget } from "./ping";
import { loadSampleAction } from "./sample";
import { applyOperatorSettings } from "./settings";

export { adminBoot, supportAddition } from "./boot";
export { checkSupport } from "./check";
export { serveIdentity } from "./identity";
export type { IdentityResolver } from "./resolver";
export { getWidgetSettings, testWidget, updateWidgetSettings };

export const supportModule: ServerModule = {
  operations: [getWidgetSettings, updateWidgetSettings, testWidget],
  settings: applyOperatorSettings,
  loadSample: loadSampleAction,
};
