"use server";

import { action } from "@/app/_server/action";
import { createRole, deleteRole, updateRole } from "@/lib/modules/team/server";

export const addRole = action(createRole);
export const saveRole = action(updateRole);
export const dropRole = action(deleteRole);
