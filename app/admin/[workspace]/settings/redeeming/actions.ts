"use server";

import { action } from "@/app/_server/action";
import { updateRedeemSettings } from "@/lib/modules/campaigns/server";

export const saveSettings = action(updateRedeemSettings);
