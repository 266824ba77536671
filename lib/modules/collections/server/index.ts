import { Prisma } from "@/lib/platform/db";
import type { ServerModule } from "@/lib/platform/server-module";
import { collectionPermissions } from "../manifest";
import { convertJob, resumeConversions } from "./blueprint/convert-records";
import { editRecords, eraseRecords, restoreRecords, trashRecords } from "./bulk-actions";
import { createCollection } from "./create-collection";
import { createRecord } from "./create-record";
import { deleteCollection } from "./delete-collection";
import { deleteRecord } from "./delete-record";
import { getChange } from "./get-change";
import { getCollection } from "./get-collection";
import { getRecord } from "./get-record";
import { listCollections } from "./list-collections";
import { listRecordOptions } from "./list-record-options";
import { listRecords } from "./list-records";
import { listRelatedRecords } from "./list-related-records";
import { listRevisions } from "./list-revisions";
import { getPrivacySettings, updatePrivacySettings } from "./privacy-settings";
import { listRecordHistory, restoreRecordVersion } from "./record-history";
import { restoreRevision } from "./restore-revision";
import { revealValues } from "./reveal-values";
import { loadSample } from "./sample/load-sample";
import { recordSearch } from "./search-records";
import { summariseRecords } from "./summarise-records";
import { planCollection, updateCollection } from "./update-collection";
import { updateRecord } from "./update-record";
import { eraseJob, resumeErasures } from "./write/erase-collection";

export {
  createCollection,
  deleteCollection,
  getChange,
  getCollection,
  listCollections,
  listRevisions,
  planCollection,
  restoreRevision,
  updateCollection,
};
export { createRecord, deleteRecord, getRecord, listRecordOptions, listRecords, listRelatedRecords, updateRecord };
export { editRecords, eraseRecords, listRecordHistory, restoreRecords, restoreRecordVersion, trashRecords };
export { getPrivacySettings, revealValues, summariseRecords, updatePrivacySettings };

export {
  customFieldOptions,
  customFields,
  deleteCustomValues,
  matchCustomValues,
  readCustomValues,
  writeCustomValues,
} from "./custom-fields";
export { findPublished } from "./find-published";
export { loadCollections } from "./list-collections";
export { lookupRecords, matchKey } from "./lookup-records";
export { mayReveal } from "./privacy/access";
export { isMask, type Purpose } from "./privacy/conceal";
export { givesAway } from "./privacy/file-names";
export type { ReadOptions, ReadRecord } from "./privacy/present";
export { readRecords, selectRecordIds, streamRecords } from "./read-records";
export { recordLink } from "./record-link";
export { findCollection, loadCollection, type StoredCollection } from "./storage/collections";
export { archiveRecords, syncRecords, type SyncResult } from "./sync-records";
export { takeBackValues, type Undone, undoWrites } from "./undo-writes";
export { writeRecords } from "./write-records";
export type { WriteResult, WriteRow } from "./write/apply-rows";
export { beforeErasure, identifyingValues } from "./write/erasure";

export const collectionsModule: ServerModule = {
  operations: [
    listCollections,
    createCollection,
    getCollection,
    planCollection,
    updateCollection,
    deleteCollection,
    listRevisions,
    restoreRevision,
    getChange,
    listRecords,
    listRecordOptions,
    summariseRecords,
    createRecord,
    getRecord,
    updateRecord,
    deleteRecord,
    listRelatedRecords,
    editRecords,
    trashRecords,
    restoreRecords,
    eraseRecords,
    listRecordHistory,
    restoreRecordVersion,
    revealValues,
    getPrivacySettings,
    updatePrivacySettings,
  ],
  jobs: [convertJob, eraseJob],
  schedules: [resumeConversions, resumeErasures],
  search: [recordSearch],
  loadSample,
  home: {
    statistics: [
      {
        label: "collections.records",
        icon: "database",
        path: "/collections",
        permission: collectionPermissions.read,
        rows: Prisma.sql`SELECT created_at AS at FROM records WHERE deleted_at IS NULL AND starts_with(id, 'rec_')`,
      },
    ],
  },
};
