import { headers } from "next/headers";
import type { AuthOptions } from "next-auth";
import type { CredentialsConfig } from "next-auth/providers/credentials";
import { SESSION_SECONDS } from "@/lib/platform/auth/sessions";
import { accountSettings } from "@/lib/platform/auth/settings";
import { signInWithPassword } from "@/lib/platform/auth/sign-in";
import { toFailure } from "@/lib/platform/failure";
import { originOf } from "@/lib/platform/http/rest";
import { log } from "@/lib/platform/log";
import { adoptChosenLanguage, requestLanguage } from "./language";
import { finishOidc, oidcProvider } from "./oidc";
import { cookieOptions, endCookieSession, SESSION_COOKIE, sessionSecret } from "./session-cookie";

/** Made for each request, since it carries that request's new session from one callback to the next. */
export async function authOptions(): Promise<AuthOptions> {
  const cookie = await cookieOptions();
  const oidc = oidcProvider();
  let sessionId: string | undefined;

  const password: CredentialsConfig = {
    id: "credentials",
    name: "Credentials",
    type: "credentials",
    credentials: { email: { type: "email" }, password: { type: "password" } },
    async authorize(input) {
      try {
        sessionId = await signInWithPassword(input, originOf(await headers()));
        return { id: sessionId };
      } catch (error) {
        // An error's message is all that next-auth passes to the form.
        throw new Error(JSON.stringify(toFailure(error, await requestLanguage())));
      }
    },
  };

  return {
    providers: oidc ? [password, oidc] : [password],
    secret: sessionSecret(),
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    useSecureCookies: cookie.secure,
    cookies: { sessionToken: { name: SESSION_COOKIE, options: cookie } },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    callbacks: {
      async signIn({ user, account }) {
        if (account?.provider === oidc?.id) {
          const issuer = (accountSettings().OIDC_ISSUER ?? "").replace(/\/$/, "");
          const outcome = await finishOidc({ issuer, subject: user.id, name: user.name });
          if ("path" in outcome) return outcome.path;
          sessionId = outcome.sessionId;
        }
        await endCookieSession();
        await adoptChosenLanguage(sessionId);
        return true;
      },
      jwt: ({ token }) => (sessionId ? { sid: sessionId } : token),
    },
    events: { signOut: endCookieSession },
    logger: {
      // Only the message: the rest can hold a provider's tokens.
      error: (code, about) =>
        log().warn({ code, reason: ("error" in about ? about.error : about).message }, "Sign-in failed"),
      warn: (code) => log().warn({ code }, "next-auth gave a warning"),
    },
  };
}
