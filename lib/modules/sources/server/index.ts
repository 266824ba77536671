import type { ServerModule } from "@/lib/platform/server-module";
import { previewSource } from "./define/preview-source";
import { createSource, updateSource } from "./define/save-source";
import { deleteSource } from "./delete-source";
import { readmitErased } from "./erased-rows";
import { getSource, listFreshness, listSources } from "./read-sources";
import { syncJob } from "./run/run-sync";
import { loadSample } from "./sample/load-sample";
import { pruneSyncs, startDueSyncs } from "./schedules";
import { cancelSync, getSync, listSyncs, startSync } from "./syncs";

export { cancelSync, createSource, getSource, getSync, listFreshness, listSources, startSync, updateSource };

export const sourcesModule: ServerModule = {
  operations: [
    previewSource,
    createSource,
    listSources,
    getSource,
    updateSource,
    deleteSource,
    readmitErased,
    listFreshness,
    startSync,
    listSyncs,
    getSync,
    cancelSync,
  ],
  jobs: [syncJob],
  schedules: [startDueSyncs, pruneSyncs],
  loadSample,
};
