import { isAppError } from "@/lib/core/errors";
import { ping } from "./ping";
import { missingHosts, shortcomings } from "./read-settings";
import { operatorSettings } from "./settings";

/** For `tungsten doctor`: the operator's settings, and their key against the API. Workspaces test their own. */
export async function checkSupport(): Promise<{ status: "ok" | "warning" | "problem"; message: string }> {
  const settings = operatorSettings();
  const { scriptUrl, apiUrl, apiKey, signingSecret, strict, problems } = settings;
  const wrong = shortcomings(settings);
  if (!strict && !problems.length && !(scriptUrl ?? apiUrl ?? apiKey ?? signingSecret)) {
    return { status: "ok", message: "Not used: REQDESK_SCRIPT_URL and REQDESK_API_URL are not set." };
  }
  if (problems.length || missingHosts(settings).length || (strict && wrong.length)) {
    return { status: "problem", message: wrong.join(" ") };
  }
  if (!apiKey) return { status: "ok", message: "The hosts are set. Each workspace brings its own key." };
  try {
    const accepted = `${await ping(apiKey)} accepts REQDESK_API_KEY.`;
    if (!wrong.length) return { status: "ok", message: accepted };
    return { status: "warning", message: `${accepted} ${wrong.join(" ")} People will be asked for their address.` };
  } catch (error) {
    if (!isAppError(error)) throw error;
    return { status: "problem", message: error.message };
  }
}
