import type { Context } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import type { SiteAddition } from "@/lib/platform/site-addition";
import { findInstallation, isConnected } from "../installation";
import { setupProblem } from "../settings";
import { mayServeScripts } from "./script-hosts";

/** For the end of a public page's body. `host` is the one that the page is served on, where that is known. */
export async function connectAddition(context: Context, { host }: { host?: string }): Promise<SiteAddition | null> {
  if (setupProblem()) return null;
  const installation = await findInstallation(context);
  if (!isConnected(installation) || !installation.embed_enabled) return null;
  if (!(await mayServeScripts(host ?? new URL(env().PUBLIC_URL).host))) return null;
  return {
    html: `<script src="/w/${context.workspace.slug}/tropikal-connect/embed/widget.js" defer></script>`,
    script_src: ["'self'"],
    style_src: ["'unsafe-inline'"],
    connect_src: ["'self'"],
    frame_src: ["'self'"],
  };
}
