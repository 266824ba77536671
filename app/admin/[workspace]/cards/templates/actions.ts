"use server";

import { action } from "@/app/_server/action";
import { createCardTemplate, deleteCardTemplate, updateCardTemplate } from "@/lib/modules/cards/server";

export const createTemplate = action(createCardTemplate);
export const updateTemplate = action(updateCardTemplate);
export const deleteTemplate = action(deleteCardTemplate);
