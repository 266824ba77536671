"use server";

import { action } from "@/app/_server/action";
import { hideFirstSteps } from "@/lib/modules/home/server";
import { homeModule } from "@/lib/modules/registry";

export const loadSamples = action(homeModule.loadSamples);
export const hideSteps = action(hideFirstSteps);
