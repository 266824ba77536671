import * as client from "openid-client";
import { z } from "zod";
import { AppError, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { env } from "@/lib/platform/env";
import { sendRequest } from "@/lib/platform/outbound";
import { connectSettings, redirectUri, servers } from "../settings";
import { badReply, postJson } from "./post-json";

export interface Tokens {
  access: string;
  refresh: string;
}

/** The OAuth errors after which the same credentials will never work again. */
const FINAL_ERRORS = ["invalid_grant", "invalid_client", "unauthorized_client"];

const throughOutbound: client.CustomFetch = async (url, { headers, body }) => {
  const reply = await sendRequest({ url, method: "POST", headers, body: String(body), timeoutSeconds: 10 });
  const type = { "content-type": reply.headers.get("content-type") ?? "" };
  return new Response(reply.body.length ? reply.body.toString() : null, { status: reply.status, headers: type });
};

/** The protocol fixes the paths, and its servers need not publish a discovery document. */
function configuration(clientId: string): client.Configuration {
  const { authorization } = servers();
  const revocation = connectSettings().CONNECT_REVOCATION_PATH;
  const metadata = {
    issuer: authorization,
    authorization_endpoint: `${authorization}/oauth/authorize`,
    token_endpoint: `${authorization}/oauth/token`,
    revocation_endpoint: revocation && `${authorization}${revocation}`,
  };
  const made = new client.Configuration(metadata, clientId, undefined, client.None());
  made[client.customFetch] = throughOutbound;
  // The setting admits plain HTTP on loopback only.
  if (authorization.startsWith("http:")) client.allowInsecureRequests(made);
  return made;
}

/** The library's errors carry whole replies, tokens included, so none of them is thrown on or logged. */
function explain(error: unknown): AppError {
  const { cause, error: code } = error as { cause?: unknown; error?: unknown };
  const ours = [error, cause].find(isAppError);
  if (ours) return ours;
  const { authorization } = servers();
  if (typeof code !== "string" || !/^[a-z_]{1,40}$/.test(code)) return badReply(authorization);
  if (code === "access_denied") return new AppError("invalid", msg("connect.errors.declined"));
  const reason = msg("connect.errors.oauth", { host: new URL(authorization).host, code });
  return new AppError("invalid", reason, { details: { oauth_error: code } });
}

/** The OAuth error's code, when it means that the workspace must be connected afresh. */
export function finalOAuthError(error: unknown): string | undefined {
  const details = isAppError(error) ? (error.extra.details as { oauth_error?: string } | undefined) : undefined;
  return FINAL_ERRORS.find((code) => code === details?.oauth_error);
}

export async function registerClient(siteUrl: string): Promise<string> {
  const { authorization, scope, resource } = servers();
  const metadata = {
    client_name: `Tungsten at ${new URL(env().APP_URL).host}`,
    client_uri: siteUrl,
    redirect_uris: [redirectUri()],
    grant_types: ["authorization_code", "refresh_token"],
    response_types: ["code"],
    token_endpoint_auth_method: "none",
    application_type: "web",
    software_id: "tungsten",
    scope,
    resource,
  };
  const reply = z.object({ client_id: z.string().trim().min(1).max(2000) });
  return (await postJson(`${authorization}/oauth/register`, metadata, reply)).client_id;
}

export async function authorizationUrl(clientId: string, state: string, verifier: string): Promise<string> {
  const { scope, resource } = servers();
  return client.buildAuthorizationUrl(configuration(clientId), {
    redirect_uri: redirectUri(),
    scope,
    resource,
    state,
    code_challenge: await client.calculatePKCECodeChallenge(verifier),
    code_challenge_method: "S256",
    // OpenID Connect ignores that scope unless consent is asked for.
    ...(scope.split(" ").includes("offline_access") && { prompt: "consent" }),
  }).href;
}

export async function exchangeCode(clientId: string, callback: URL, state: string, verifier: string): Promise<Tokens> {
  const checks = { expectedState: state, pkceCodeVerifier: verifier };
  const tokens = await client
    .authorizationCodeGrant(configuration(clientId), callback, checks, { resource: servers().resource })
    .catch((error: unknown) => Promise.reject(explain(error)));
  if (!tokens.refresh_token) throw new AppError("invalid", msg("connect.errors.no_refresh"));
  return { access: tokens.access_token, refresh: tokens.refresh_token };
}

export async function refreshTokens(clientId: string, refresh: string): Promise<Tokens> {
  const tokens = await client
    .refreshTokenGrant(configuration(clientId), refresh, { resource: servers().resource })
    .catch((error: unknown) => Promise.reject(explain(error)));
  return { access: tokens.access_token, refresh: tokens.refresh_token ?? refresh };
}

/** Only where the operator has named an endpoint. A failure changes nothing, as the token is forgotten either way. */
export async function revokeToken(clientId: string, refresh: string): Promise<void> {
  if (!connectSettings().CONNECT_REVOCATION_PATH) return;
  await client
    .tokenRevocation(configuration(clientId), refresh, { token_type_hint: "refresh_token" })
    .catch(() => undefined);
}
