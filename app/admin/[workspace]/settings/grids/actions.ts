"use server";

import { action } from "@/app/_server/action";
import { setGridDefaults } from "@/lib/modules/views/server";

export const saveGridDefaults = action(setGridDefaults);
