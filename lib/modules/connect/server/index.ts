import type { ServerModule } from "@/lib/platform/server-module";
import { pruneNonces } from "./api/nonces";
import { beginAuthorization, completeAuthorization } from "./authorize";
import { disconnect } from "./disconnect";
import { updateEmbed } from "./embed/update-embed";
import { getConnection } from "./get-connection";
import { listResources, updateGrant } from "./manage-grants";
import { connectSettings } from "./settings";
import { keepInSync, syncConnection } from "./sync";

export { serveSignedCall } from "./api/serve";
export { workspaceOfState } from "./authorize";
export { checkConnect } from "./check";
export { serveEmbed } from "./embed/serve";
export { connectAddition } from "./embed/site-addition";
export type { Resource, ResourceSource } from "./resources/resource";
export {
  beginAuthorization,
  completeAuthorization,
  disconnect,
  getConnection,
  listResources,
  syncConnection,
  updateEmbed,
  updateGrant,
};

export const connectModule: ServerModule = {
  operations: [
    getConnection,
    beginAuthorization,
    completeAuthorization,
    syncConnection,
    disconnect,
    listResources,
    updateGrant,
    updateEmbed,
  ],
  settings: connectSettings,
  schedules: [keepInSync, pruneNonces],
};
