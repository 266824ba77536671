"use server";

import { action } from "@/app/_server/action";
import { cancelImport, undoImport } from "@/lib/modules/imports/server";

export const cancel = action(cancelImport);
export const undo = action(undoImport);
