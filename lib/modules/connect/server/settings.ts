import { z } from "zod";
import type { Workspace } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { parseRateLimit } from "@/lib/core/rate-limit-text";
import { defineSettings, env, trueOrFalse } from "@/lib/platform/env";
import { baseUrlSetting, isSecureUrl } from "@/lib/platform/outbound/trusted-url";

const NEEDED = ["CONNECT_AUTHORIZATION_SERVER_URL", "CONNECT_CONTROL_PLANE_URL", "CONNECT_SCOPE"] as const;

const flag = trueOrFalse.default(false);

function limit(fallback: string) {
  return z
    .string()
    .default(fallback)
    .transform((text, context) => {
      const parsed = parseRateLimit(text);
      if (!parsed) context.addIssue({ code: "custom", message: "must be requests and minutes, such as 20,1" });
      return parsed ?? z.NEVER;
    });
}

/** docs/connect.md describes them. */
export const connectSettings = defineSettings(
  "connect",
  z
    .object({
      CONNECT_AUTHORIZATION_SERVER_URL: baseUrlSetting.optional(),
      CONNECT_CONTROL_PLANE_URL: baseUrlSetting.optional(),
      CONNECT_SCOPE: z.string().trim().optional(),
      CONNECT_RESOURCE: z.string().trim().optional(),
      CONNECT_CLIENT_ID: z.string().trim().optional(),
      CONNECT_REVOCATION_PATH: z.string().startsWith("/", "must begin with /").optional(),
      CONNECT_SIGN_ORIGIN: flag,
      CONNECT_EMBED_ON_ADMIN_ORIGIN: flag,
      CONNECT_CHAT_RATE_LIMIT: limit("20,1"),
      CONNECT_CHAT_WORKSPACE_LIMIT: limit("300,1"),
    })
    .superRefine((settings, context) => {
      const missing = NEEDED.filter((name) => !settings[name]);
      if (missing.length === NEEDED.length) return;
      for (const name of missing) {
        context.addIssue({ code: "custom", path: [name], message: "must be set for Connect" });
      }
    }),
);

export interface Servers {
  authorization: string;
  controlPlane: string;
  scope: string;
  resource: string;
}

/** What the operator has still to do, if anything. */
export function setupProblem(): Message | null {
  if (!connectSettings().CONNECT_CONTROL_PLANE_URL) return msg("connect.errors.not_set_up");
  const plain = (["APP_URL", "PUBLIC_URL"] as const).find((name) => !isSecureUrl(env()[name]));
  return plain ? msg("connect.errors.needs_https", { setting: plain }) : null;
}

export function servers(): Servers {
  const problem = setupProblem();
  if (problem) throw new AppError("conflict", problem);
  const settings = connectSettings();
  const controlPlane = settings.CONNECT_CONTROL_PLANE_URL ?? "";
  return {
    authorization: settings.CONNECT_AUTHORIZATION_SERVER_URL ?? "",
    controlPlane,
    scope: settings.CONNECT_SCOPE ?? "",
    resource: settings.CONNECT_RESOURCE ?? controlPlane,
  };
}

/** One for the whole instance: the state tells which workspace is connecting. */
export function redirectUri(): string {
  return `${env().APP_URL}/tropikal-connect/oauth/callback`;
}

export function ownAddresses(): { app_url: string; public_url: string } {
  return { app_url: env().APP_URL, public_url: env().PUBLIC_URL };
}

export function siteUrl({ slug }: Workspace, publicUrl?: string | null): string {
  return `${publicUrl ?? env().PUBLIC_URL}/w/${slug}`;
}
