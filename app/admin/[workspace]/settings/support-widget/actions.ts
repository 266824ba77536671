"use server";

import { action } from "@/app/_server/action";
import { testWidget, updateWidgetSettings } from "@/lib/modules/support/server";

export const saveWidget = action(updateWidgetSettings);
export const testConnection = action(testWidget);
