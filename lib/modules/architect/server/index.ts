import type { ServerModule } from "@/lib/platform/server-module";
import { architectSettings } from "./access";
import { exportBlueprint } from "./export-blueprint";
import { generateResource, removeResource } from "./generate";
import { listBlueprintRevisions, listBlueprints } from "./list-blueprints";
import { moveRecords } from "./move-records";

export { exportBlueprint, generateResource, listBlueprintRevisions, listBlueprints, moveRecords, removeResource };
export { isSwitchedOn, mayUseArchitect } from "./access";
export { exportCollection } from "./export-blueprint";
export { moveBatch } from "./move-records";
export { checkout, latestRevisions, readRevisions, requireRevision, revisionPath } from "./revisions";

export const architectModule: ServerModule = {
  operations: [listBlueprints, listBlueprintRevisions, exportBlueprint, generateResource, removeResource, moveRecords],
  settings: architectSettings,
};
