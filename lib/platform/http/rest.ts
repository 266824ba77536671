import { rm } from "node:fs/promises";
import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { isPageSchema } from "@/lib/core/paging";
import { authorise } from "../context";
import { findApiKey } from "../directory/actors";
import type { Operation } from "../operation";
import { countApiRequest } from "../quotas";
import { scratchFolder } from "../storage/scratch";
import { type Download, downloadSchema } from "./files";
import { readJson, readPairs } from "./read-input";
import { readMultipart } from "./read-multipart";
import { downloadResponse, failureResponse, jsonResponse } from "./responses";
import { createRouter, type Match } from "./router";

export type RestHandler = (
  request: Request,
  segments: string[],
  authenticate: () => Promise<Actor>,
) => Promise<Response>;

/** Where a request came from. The front server has already replaced `x-forwarded-for` with the one true address. */
export function originOf(headers: Headers): Pick<Actor, "address" | "user_agent"> {
  return {
    address: headers.get("x-forwarded-for") ?? undefined,
    user_agent: headers.get("user-agent")?.slice(0, 1024),
  };
}

export async function authenticateKey(request: Request): Promise<Actor> {
  const key = /^Bearer\s+(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!key) throw new AppError("unauthorized", msg("core.errors.unauthorized"));
  const known = await findApiKey(key);
  if (!known) throw new AppError("unauthorized", msg("core.errors.bad_key"));
  await countApiRequest(known.actor.workspace.id, known.quotas);
  return { ...known.actor, ...originOf(request.headers) };
}

async function callOperation(request: Request, { operation, params }: Match, actor: Actor): Promise<unknown> {
  // Before the body is read, so that nobody can make the server store an upload they may not make.
  authorise(actor, operation.permission);
  if (operation.route.keysOnly && actor.type !== "api_key")
    throw new AppError("forbidden", msg("webhooks.secret.keys_only"));
  const query = readPairs(new URL(request.url).searchParams);
  const { method, uploads = {} } = operation.route;
  if (method === "GET") return operation.call(actor, { ...query, ...params });
  if (!request.headers.get("content-type")?.startsWith("multipart/form-data")) {
    return operation.call(actor, { ...query, ...(await readJson(request)), ...params });
  }
  const folder = await scratchFolder("request");
  try {
    const { fields, files } = await readMultipart(request, uploads, folder);
    return await operation.call(actor, { ...query, ...readPairs(fields), ...files, ...params });
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 2 });
  }
}

function respond(request: Request, { output: schema, route }: Operation, output: unknown): Response {
  if (schema === downloadSchema) return downloadResponse(output as Download, request);
  const status = typeof route.status === "function" ? route.status(output as never) : route.status;
  return jsonResponse(isPageSchema(schema) ? output : { data: output }, status);
}

/** Serves every operation at its route. The caller says who is asking: an API key or a signed-in member. */
export function createRestHandler(operations: Operation[]): RestHandler {
  const find = createRouter(operations);

  return async (request, segments, authenticate) => {
    let actor: Actor | undefined;
    try {
      actor = await authenticate();
      const method = request.method === "HEAD" ? "GET" : request.method;
      const path = `/${segments.join("/")}`;
      const matches = find(segments);
      if (!matches.length) throw new AppError("not_found", msg("core.errors.no_route", { method, path }));
      const match = matches.find(({ operation }) => operation.route.method === method);
      if (!match) {
        const allowed = [...new Set(matches.map(({ operation }) => operation.route.method))].join(", ");
        const message = translate(msg("core.errors.wrong_method", { method, path, allowed }));
        return jsonResponse({ error: "bad_request", message }, 405, { allow: allowed });
      }
      const response = respond(request, match.operation, await callOperation(request, match, actor));
      if (request.method !== "HEAD") return response;
      await response.body?.cancel();
      return new Response(null, response);
    } catch (error) {
      return failureResponse(error, actor?.locale);
    }
  };
}
