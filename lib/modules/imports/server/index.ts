import { beforeErasure } from "@/lib/modules/collections/server";
import type { ServerModule } from "@/lib/platform/server-module";
import { cancelImport } from "./cancel-import";
import { createImport } from "./create-import";
import { downloadRejectedRows } from "./download-rejected";
import { addDraftPhotos, clearDraftPhotos, getDraftPhoto } from "./drafts/draft-photos";
import { createDraft, deleteDraft } from "./drafts/manage-draft";
import { previewDraft } from "./drafts/preview-draft";
import { startDraft } from "./drafts/start-draft";
import { eraseRejectedRows } from "./erase-rows";
import { getImport } from "./get-import";
import { home } from "./home";
import { exportImports, listImportOptions, listImports } from "./list-imports";
import { listImportIssues } from "./list-issues";
import { loadSample } from "./load-sample";
import { watchLinksJob } from "./photos/watch-links";
import { runImportJob } from "./run-import";
import { tidyImports } from "./tidy-imports";
import { undoImport, undoImportJob } from "./undo-import";

export { addDraftPhotos, cancelImport, createDraft, createImport, getImport, listImports, undoImport };
export { openSource } from "./read/open-source";
export { type SourceTable, withTable } from "./read/read-table";
export { textOf } from "./read/source";
export { needsDateOrder } from "./plan/conventions";
export { inferType } from "./plan/infer-type";
export { profileTable } from "./plan/profile-table";
export { cellValue, type Spelling } from "./values/cell-value";
export { storable } from "./write/record-batch";
export { findByName } from "./write/resolve-relations";

beforeErasure("imports", eraseRejectedRows);

export const importsModule: ServerModule = {
  operations: [
    createImport,
    listImports,
    listImportOptions,
    exportImports,
    getImport,
    listImportIssues,
    downloadRejectedRows,
    cancelImport,
    undoImport,
    createDraft,
    addDraftPhotos,
    clearDraftPhotos,
    getDraftPhoto,
    previewDraft,
    startDraft,
    deleteDraft,
  ],
  jobs: [runImportJob, undoImportJob, watchLinksJob],
  schedules: [tidyImports],
  home,
  loadSample,
};
