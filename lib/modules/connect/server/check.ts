import { isAppError } from "@/lib/core/errors";
import { translate } from "@/lib/core/messages";
import { sendRequest } from "@/lib/platform/outbound";
import { connectSettings, redirectUri, servers, setupProblem } from "./settings";

/** For `tungsten doctor`. Any status shows that a server can be reached; nothing is registered with it. */
export async function checkConnect(): Promise<{ status: "ok" | "warning" | "problem"; message: string }> {
  const { CONNECT_CONTROL_PLANE_URL, CONNECT_EMBED_ON_ADMIN_ORIGIN } = connectSettings();
  if (!CONNECT_CONTROL_PLANE_URL) return { status: "ok", message: "Not used: CONNECT_CONTROL_PLANE_URL is not set." };
  const problem = setupProblem();
  if (problem) return { status: "problem", message: translate(problem) };
  const { authorization, controlPlane } = servers();
  for (const url of new Set([authorization, controlPlane])) {
    try {
      await sendRequest({ url, timeoutSeconds: 8, maxBytes: 1024, truncate: true });
    } catch (error) {
      if (!isAppError(error)) throw error;
      return { status: "problem", message: error.message };
    }
  }
  if (CONNECT_EMBED_ON_ADMIN_ORIGIN) {
    const message =
      "The control plane's scripts may run with the admin's origin. Give PUBLIC_URL a host of its own, and unset CONNECT_EMBED_ON_ADMIN_ORIGIN.";
    return { status: "warning", message };
  }
  return { status: "ok", message: `Both servers answer. The redirect address is ${redirectUri()}.` };
}
