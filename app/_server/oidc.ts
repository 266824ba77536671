import { cookies, headers } from "next/headers";
import type { OAuthConfig } from "next-auth/providers/oauth";
import { isAppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { joinWithIdentity, linkIdentity, type ProviderAccount, userOfIdentity } from "@/lib/platform/auth/identities";
import { setLanguage } from "@/lib/platform/auth/language";
import { createSession } from "@/lib/platform/auth/sessions";
import { accountSettings } from "@/lib/platform/auth/settings";
import { originOf } from "@/lib/platform/http/rest";
import { decrypt, encrypt } from "@/lib/platform/secrets";
import { requestLanguage } from "./language";
import { currentSession } from "./session";
import { cookieOptions } from "./session-cookie";

const INTENT_COOKIE = "tungsten.oidc-intent";
const INTENT_SECONDS = 10 * 60;

/** What the person set out to do at the provider, when it is more than signing in. */
type Intent = { linkSession?: string; invitation?: string };

/** The provider's name for buttons, or null when the operator has set none up. */
export function oidcName(locale?: string): string | null {
  const { OIDC_ISSUER, OIDC_NAME } = accountSettings();
  return OIDC_ISSUER ? (OIDC_NAME ?? translate(msg("auth.oidc.default_name"), locale)) : null;
}

export function oidcProvider(): OAuthConfig<{ sub: string; name?: string }> | null {
  const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } = accountSettings();
  if (!OIDC_ISSUER) return null;
  return {
    id: "oidc",
    name: oidcName() ?? "",
    type: "oauth",
    wellKnown: `${OIDC_ISSUER.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId: OIDC_CLIENT_ID,
    clientSecret: OIDC_CLIENT_SECRET,
    authorization: { params: { scope: "openid profile" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    httpOptions: { timeout: 15_000 },
    profile: ({ sub, name }) => ({ id: sub, name }),
  };
}

/** Sealed, because a wish to link stands for a password that was just confirmed. */
export async function rememberIntent(intent: Intent): Promise<void> {
  const sealed = encrypt(JSON.stringify({ ...intent, until: Date.now() + INTENT_SECONDS * 1000 }));
  (await cookies()).set(INTENT_COOKIE, sealed, { ...(await cookieOptions()), maxAge: INTENT_SECONDS });
}

async function takeIntent(): Promise<Intent> {
  const jar = await cookies();
  const sealed = jar.get(INTENT_COOKIE)?.value;
  if (!sealed) return {};
  jar.delete(INTENT_COOKIE);
  try {
    const intent = JSON.parse(decrypt(sealed)) as Intent & { until: number };
    return intent.until > Date.now() ? intent : {};
  } catch {
    return {};
  }
}

/** Runs once the provider has vouched for someone: either they get a session, or they are sent to a page. */
export async function finishOidc(account: ProviderAccount): Promise<{ sessionId: string } | { path: string }> {
  const { linkSession, invitation } = await takeIntent();
  const session = await currentSession();
  if (session && session.sessionId === linkSession) {
    return { path: (await linkIdentity(session, account)) ? "/account" : "/account?error=taken" };
  }
  const from = originOf(await headers());
  let userId = await userOfIdentity(account);
  if (!userId && invitation) {
    userId = await joinWithIdentity(invitation, account, from).catch((error: unknown) => {
      if (isAppError(error)) return null;
      throw error;
    });
    if (userId) await setLanguage(userId, await requestLanguage());
  }
  return userId ? { sessionId: await createSession(userId, from) } : { path: "/sign-in?error=not_linked" };
}
