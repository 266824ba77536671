"use server";

import { action } from "@/app/_server/action";
import { createApiKey, revokeApiKey } from "@/lib/modules/team/server";

export const createKey = action(createApiKey);
export const revokeKey = action(revokeApiKey);
