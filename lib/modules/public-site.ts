// The registry gives the modules' shortcodes to the renderer as it loads.
import "./registry";
import type { SiteAdder } from "@/lib/platform/site-addition";
import { connectAddition } from "./connect/server";
import { createSiteHandler } from "./site/server";
import { supportAddition } from "./support/server";

// The widget writes its own styles into the page.
const supportWidget: SiteAdder = async (context, page) => {
  const addition = await supportAddition(context, page);
  return addition && { ...addition, style_src: ["'unsafe-inline'"] };
};

/** Serves every workspace's website. Each function listed here may add markup to the end of its pages. */
export const serveSite = createSiteHandler([supportWidget, connectAddition]);
