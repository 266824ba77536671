"use server";

import { action } from "@/app/_server/action";
import * as campaigns from "@/lib/modules/campaigns/server";

export const createCampaign = action(campaigns.createCampaign);
export const updateCampaign = action(campaigns.updateCampaign);
export const createCodes = action(campaigns.createCodes);
export const cancelBatch = action(campaigns.cancelCodeBatch);
export const disableCodes = action(campaigns.disableCodes);
export const enableCodes = action(campaigns.enableCodes);
export const undoRedemption = action(campaigns.undoRedemption);
export const assignCodes = action(campaigns.assignCodes);
export const prepareVouchers = action(campaigns.prepareVouchers);
