"use server";

import { action } from "@/app/_server/action";
import { beginAuthorization, disconnect, syncConnection, updateEmbed, updateGrant } from "@/lib/modules/connect/server";

export const beginConnecting = action(beginAuthorization);
export const syncAgain = action(syncConnection);
export const endConnection = action(disconnect);
export const saveGrant = action(updateGrant);
export const saveEmbed = action(updateEmbed);
