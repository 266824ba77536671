import { createHash, createHmac, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const SCOPE = "offline_access connect:install";

async function listen(handler?) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

/** The protocol's signature, written apart from the product's. `query` must already be canonical. */
export function sign(key, { id, method, path, query = "", body = "", timestamp, nonce, origin }) {
  const hash = createHash("sha256").update(body).digest("hex");
  const lines = [id, method, path, query, timestamp, nonce, hash, ...(origin ? [origin] : [])];
  return {
    "x-tropikal-connect-installation": id,
    "x-tropikal-connect-timestamp": String(timestamp),
    "x-tropikal-connect-nonce": nonce,
    "x-tropikal-connect-body-sha256": hash,
    "x-tropikal-connect-signature": createHmac("sha256", key.trim()).update(lines.join("\n")).digest("hex"),
    ...(origin && { "x-tropikal-connect-request-origin": origin }),
  };
}

/** oidc-provider at the protocol's paths, with open registration. It approves at once, unless `plane.approves` is off. */
function authorizationServer({ server, url }, plane) {
  const provider = new Provider(url, {
    routes: {
      authorization: "/oauth/authorize",
      token: "/oauth/token",
      registration: "/oauth/register",
      revocation: "/oauth/revoke",
    },
    scopes: SCOPE.split(" "),
    pkce: { required: () => true },
    cookies: { keys: ["a key for tests only"] },
    ttl: { AccessToken: 600, Grant: 600, Interaction: 600, RefreshToken: 600, Session: 600 },
    features: {
      devInteractions: { enabled: false },
      registration: { enabled: true },
      revocation: { enabled: true },
      resourceIndicators: { getResourceServerInfo: () => ({ scope: "connect:install", accessTokenFormat: "opaque" }) },
    },
    clientBasedCORS: () => false,
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    renderError: (context, { error }) => void (context.body = error),
  });
  provider.on("registration_create.success", (_context, client) => plane.clients.push(client.metadata()));
  provider.on("refresh_token.saved", (token) => plane.refreshTokens.push(token.jti));
  const handle = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url.startsWith("/interaction/")) return handle(request, response);
    if (!plane.approves) return provider.interactionFinished(request, response, { error: "access_denied" });
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId: "owner", clientId: params.client_id });
    grant.addOIDCScope(SCOPE);
    grant.addResourceScope(params.resource, "connect:install");
    const consent = { grantId: await grant.save() };
    await provider.interactionFinished(request, response, { login: { accountId: "owner" }, consent });
  });
  return provider;
}

/**
 * A control plane and its authorisation server on loopback, written from the protocol's description. Put `env` in
 * the app's environment. `reply` is merged into the answer to a registration, and `answer(request)` replaces any.
 */
export async function startControlPlane() {
  const plane = {
    approves: true,
    reply: {},
    answer: (_request) => undefined,
    clients: [],
    refreshTokens: [],
    requests: [],
    /** By installation id: its newest signing key and registration. */
    installations: new Map(),
  };
  const authorization = await listen();
  const provider = authorizationServer(authorization, plane);

  async function usualAnswer({ path, headers, body }) {
    if (!path.startsWith("/api/connect-filament/installations")) return { status: 404, json: {} };
    const token = await provider.AccessToken.find(headers.authorization?.replace("Bearer ", ""));
    if (token?.aud !== api.url) return { status: 401, json: {} };
    const registration = JSON.parse(body);
    const id = registration.installation_public_id;
    if (path.endsWith("/disconnect")) return { json: { disconnected: plane.installations.delete(id) } };
    const key = `signing-${randomBytes(16).toString("hex")}`;
    plane.installations.set(id, { key, registration });
    const resources = Object.entries(registration.resources);
    const json = {
      server_signing_key: key,
      installation_id: 7,
      account: { id: 3, email: "owner@plane.example" },
      allowed_resources: resources.map(([slug]) => slug),
      resource_permissions: resources.length ? Object.fromEntries(resources.map(([s, r]) => [s, r.permissions])) : [],
      embed: { status: "enabled" },
    };
    return { json: { ...json, ...plane.reply } };
  }

  const api = await listen(async (incoming, response) => {
    const request = {
      method: incoming.method,
      path: incoming.url,
      headers: incoming.headers,
      body: await text(incoming),
    };
    plane.requests.push(request);
    const { status = 200, json, body, headers } = (await plane.answer(request)) ?? (await usualAnswer(request));
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(body ?? JSON.stringify(json));
  });

  return Object.assign(plane, {
    provider,
    url: api.url,
    env: {
      CONNECT_AUTHORIZATION_SERVER_URL: authorization.url,
      CONNECT_CONTROL_PLANE_URL: api.url,
      CONNECT_SCOPE: SCOPE,
      CONNECT_REVOCATION_PATH: "/oauth/revoke",
      OUTBOUND_ALLOW: [authorization.url, api.url].map((url) => new URL(url).host).join(),
    },

    /** Follows an authorisation URL as a browser would, and returns the address that it is sent back to. */
    async approve(start) {
      const cookies = new Map();
      let url = new URL(start);
      while (url.origin === authorization.url) {
        const reply = await fetch(url, { redirect: "manual", headers: { cookie: [...cookies.values()].join("; ") } });
        for (const line of reply.headers.getSetCookie()) cookies.set(line.split("=")[0], line.split(";")[0]);
        if (!reply.headers.has("location")) throw new Error(`Not redirected: ${await reply.text()}`);
        url = new URL(reply.headers.get("location"), url);
      }
      return url.href;
    },

    /** A signed call, such as `GET /schema`, to the installation's registered address. Options change what is signed. */
    request(id, line, json?, { key, headers, base, ...signed } = {}) {
      const [method, target] = line.split(" ");
      const known = plane.installations.get(id);
      const root = base ? `${base}/api/tropikal-connect` : known.registration.api_base_url;
      const url = new URL(`${root}/installations/${id}${target}`);
      const body = json === undefined || typeof json === "string" ? json : JSON.stringify(json);
      const stamp = { timestamp: Math.floor(Date.now() / 1000), nonce: randomBytes(16).toString("hex") };
      const query = url.search.slice(1).split("&").sort().join("&");
      const own = sign(key ?? known.key, { id, method, path: url.pathname, query, body, ...stamp, ...signed });
      return new Request(url, { method, body, headers: { ...own, ...headers } });
    },
  });
}
