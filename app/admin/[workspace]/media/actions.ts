"use server";

import { action } from "@/app/_server/action";
import { deleteFiles } from "@/lib/modules/files/server";

export const deleteSelected = action(deleteFiles);
