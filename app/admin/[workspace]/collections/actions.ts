"use server";

import { action } from "@/app/_server/action";
import * as collections from "@/lib/modules/collections/server";

export const createCollection = action(collections.createCollection);
export const planCollection = action(collections.planCollection);
export const updateCollection = action(collections.updateCollection);
export const restoreRevision = action(collections.restoreRevision);

export const createRecord = action(collections.createRecord);
export const updateRecord = action(collections.updateRecord);
export const editRecords = action(collections.editRecords);
export const trashRecords = action(collections.trashRecords);
export const restoreRecords = action(collections.restoreRecords);
export const eraseRecords = action(collections.eraseRecords);
export const restoreRecordVersion = action(collections.restoreRecordVersion);
