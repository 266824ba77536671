"use server";

import { action } from "@/app/_server/action";
import { homeModule } from "@/app/_server/home";
import { hideFirstSteps } from "@/lib/modules/home/server";

export const loadSamples = action(homeModule.loadSamples);
export const hideSteps = action(hideFirstSteps);
