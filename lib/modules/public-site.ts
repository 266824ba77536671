// The registry gives the modules' shortcodes to the renderer as it loads.
import "./registry";
import { createSiteHandler } from "./site/server";

/** Serves every workspace's website. Each function listed here may add markup to the end of its pages. */
export const serveSite = createSiteHandler([]);
