"use server";

import { action } from "@/app/_server/action";
import {
  createInvitation,
  removeMember,
  revokeInvitation,
  transferOwnership,
  updateMember,
} from "@/lib/modules/team/server";

export const invite = action(createInvitation);
export const withdraw = action(revokeInvitation);
export const saveMember = action(updateMember);
export const remove = action(removeMember);
export const transfer = action(transferOwnership);
