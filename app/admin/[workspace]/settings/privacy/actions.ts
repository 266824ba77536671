"use server";

import { action } from "@/app/_server/action";
import { updatePrivacySettings } from "@/lib/modules/collections/server";

export const savePrivacySettings = action(updatePrivacySettings);
