"use server";

import { action } from "@/app/_server/action";
import * as campaigns from "@/lib/modules/campaigns/server";

export const createType = action(campaigns.createRewardType);
export const updateType = action(campaigns.updateRewardType);
export const reorderTypes = action(campaigns.reorderRewardTypes);
export const deleteType = action(campaigns.deleteRewardType);
export const updateSettings = action(campaigns.updateRedeemSettings);
