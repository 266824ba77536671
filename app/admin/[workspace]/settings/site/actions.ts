"use server";

import { action } from "@/app/_server/action";
import { updateSite } from "@/lib/modules/site/server";

export const saveSite = action(updateSite);
