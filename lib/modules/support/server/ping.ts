import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { sendRequest } from "@/lib/platform/outbound";
import { supportPermissions } from "../manifest";
import { apiKeySchema } from "../schema";
import { operatorSettings } from "./settings";
import { apiKeyOf, findWidget } from "./widget";

/** Returns the host that accepted the key, or refuses with the reason. */
export async function ping(apiKey: string | undefined): Promise<string> {
  const { apiUrl } = operatorSettings();
  if (!apiUrl) throw new AppError("conflict", msg("support.errors.no_host"));
  if (!apiKey) throw new AppError("invalid", msg("support.errors.no_key"));
  const target = new URL(`${apiUrl}/api/v1/widget/ping`);
  const { status, url } = await sendRequest({
    url: target.href,
    headers: { "X-Api-Key": apiKey, accept: "application/json" },
    timeoutSeconds: 8,
    maxBytes: 4096,
    truncate: true,
  });
  const { host } = target;
  // A redirect to a sign-in page ends in a 200 too.
  if (url.href !== target.href) throw new AppError("invalid", msg("support.errors.redirected", { host }));
  if (status >= 200 && status < 300) return host;
  const refused = status === 401 || status === 403;
  throw new AppError(
    "invalid",
    msg(refused ? "support.errors.key_refused" : "support.errors.status", { host, status }),
  );
}

export const testWidget = defineOperation({
  name: "support_widget.test",
  summary: "Ask Reqdesk whether it accepts the key in use, or the one given, which is not saved.",
  permission: supportPermissions.manage,
  route: { method: "POST", path: "/support-widget/test" },
  input: z.object({ api_key: apiKeySchema.optional() }),
  output: z.object({ host: z.string() }),
  prepare: async (actor, { api_key }) => ping(api_key || apiKeyOf(await inWorkspace(actor, findWidget))),
  run: async (_context, _input, host) => ({ host }),
});
