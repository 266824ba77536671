"use server";

import { action } from "@/app/_server/action";
import { cancelCardBatch, retryCardBatch } from "@/lib/modules/cards/server";

export const cancelBatch = action(cancelCardBatch);
export const retryBatch = action(retryCardBatch);
