"use server";

import { action } from "@/app/_server/action";
import * as shortcodes from "@/lib/modules/shortcodes/server";

export const createShortcode = action(shortcodes.createShortcode);
export const updateShortcode = action(shortcodes.updateShortcode);
export const deleteShortcode = action(shortcodes.deleteShortcode);
