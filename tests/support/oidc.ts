import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const CLIENT = { client_id: "tungsten", client_secret: "a secret for tests only" };

/**
 * oidc-provider on loopback. It signs in whoever `person` is, with no screen of its own. Pass `env` to the app,
 * then call `serve(app.url)`.
 */
export async function startOidc() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;

  const oidc = {
    /** Claims: `sub`, `name` and `email`. Null declines. */
    person: null,
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      OIDC_NAME: "School ID",
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
    serve(appUrl) {
      const provider = new Provider(issuer, {
        clients: [{ ...CLIENT, redirect_uris: [`${appUrl}/api/auth/callback/oidc`] }],
        claims: { openid: ["sub", "email", "email_verified"], profile: ["name"] },
        conformIdTokenClaims: false,
        cookies: { keys: ["a key for tests only"] },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        features: { devInteractions: { enabled: false } },
        findAccount: (_context, accountId) => ({ accountId, claims: () => ({ ...oidc.person, email_verified: true }) }),
        renderError: (context, { error }) => void (context.body = error),
      });
      const handle = provider.callback();
      server.on("request", async (request, response) => {
        if (!request.url.startsWith("/interaction/")) return handle(request, response);
        if (!oidc.person) return provider.interactionFinished(request, response, { error: "access_denied" });
        const accountId = oidc.person.sub;
        const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
        grant.addOIDCScope("openid profile");
        await provider.interactionFinished(request, response, {
          login: { accountId },
          consent: { grantId: await grant.save() },
        });
      });
    },
  };
  return oidc;
}
