import { createHmac } from "node:crypto";
import type { Actor } from "@/lib/core/actor";
import { msg, translate } from "@/lib/core/messages";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { jsonResponse } from "@/lib/platform/http/responses";
import { log } from "@/lib/platform/log";
import type { Identity, Person } from "./resolver";
import { operatorSettings } from "./settings";
import { findWidget, optionsOf, signingSecretOf } from "./widget";

export interface SignedIdentity extends Identity {
  userHash: string;
  userHashTimestamp: number;
}

const NO_STORE = { "cache-control": "no-store, max-age=0" };

/** Only the time and the address are signed. */
export function signIdentity(secret: string, identity: Identity, now = Date.now()): SignedIdentity {
  const email = identity.email.trim().toLowerCase();
  const userHashTimestamp = Math.floor(now / 1000);
  const hash = createHmac("sha256", secret).update(`${userHashTimestamp}.${email}`).digest("hex");
  const { name, externalId } = identity;
  return {
    email,
    ...(name && { name }),
    ...(externalId && { externalId }),
    userHash: `sha256=${hash}`,
    userHashTimestamp,
  };
}

/** Anyone can claim an address, and Reqdesk would show them its owner's tickets. So it must have been verified. */
export async function resolveIdentity(context: Context, person: Person): Promise<Identity | null> {
  if (!person.verified) return null;
  try {
    const identity = await operatorSettings().resolver?.(person, context);
    return identity?.email.trim() ? identity : null;
  } catch (err) {
    log().error({ err }, "The support widget's identity resolver failed");
    return null;
  }
}

/** `GET /w/{workspace}/reqdesk/widget/identity`, for a signed-in member or for nobody. */
export async function serveIdentity(member: { actor: Actor; person: Person } | null): Promise<Response> {
  const refuse = (status: 401 | 503): Response => {
    const [error, key] =
      status === 401 ? (["unauthorized", "no_identity"] as const) : (["unavailable", "no_secret"] as const);
    const message = translate(msg(`support.errors.${key}`), member?.actor.locale);
    return jsonResponse({ error, message }, status, NO_STORE);
  };
  if (!member) return refuse(401);
  return inWorkspace(member.actor, async (context) => {
    const row = await findWidget(context);
    const identity = await resolveIdentity(context, member.person);
    if (!identity) return refuse(401);
    const secret = optionsOf(row).enabled && signingSecretOf(row);
    return secret ? jsonResponse(signIdentity(secret, identity), 200, NO_STORE) : refuse(503);
  });
}
