import { unstable_rethrow } from "next/navigation";
import { mutate } from "swr";
import type { Result } from "@/lib/core/errors";
import { type MessageKey, msg, translate } from "@/lib/core/messages";

type QueryValue = string | number | boolean | null | undefined | readonly (string | number | boolean)[];
export type Query = Record<string, QueryValue | Record<string, QueryValue>>;

function pairsOf(name: string, value: Query[string]): [string, string][] {
  if (value == null || value === "") return [];
  if (Array.isArray(value)) return value.map((item) => [`${name}[]`, String(item)]);
  if (typeof value !== "object") return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) => pairsOf(`${name}[${key}]`, inner));
}

/** The address of an operation's route for the signed-in browser. Empty values are left out of the query. */
export function apiUrl(slug: string, path: string, query: Query = {}): string {
  const search = new URLSearchParams(Object.entries(query).flatMap(([name, value]) => pairsOf(name, value))).toString();
  return `/admin/${slug}/api${path}${search && (path.includes("?") ? "&" : "?")}${search}`;
}

/** Has every `useApi` on screen read again. */
export function refreshApi(): void {
  void mutate((key) => typeof key === "string" && key.startsWith("/admin/"));
}

function failure(key: MessageKey): Result<never> {
  return { ok: false, error: "internal", message: translate(msg(key), document.documentElement.lang) };
}

function toResult<T>(ok: boolean, body: unknown): Result<T> {
  if (typeof body !== "object" || body === null) return failure("admin.errors.unexpected");
  if (!ok) return "message" in body ? ({ ...body, ok } as Result<T>) : failure("admin.errors.unexpected");
  return { ok, data: ("meta" in body ? body : (body as { data: unknown }).data) as T };
}

export async function request<T>(url: string, init: RequestInit = {}): Promise<Result<T>> {
  try {
    const response = await fetch(url, init);
    return toResult<T>(response.ok, await response.json().catch(() => null));
  } catch {
    return failure(init.signal?.aborted ? "admin.errors.cancelled" : "admin.errors.offline");
  }
}

interface CallOptions {
  signal?: AbortSignal;
  /** False for a POST that changes nothing on screen, such as a preview. */
  refresh?: boolean;
}

/** Calls an operation's route, and never throws. For GET, `input` is the query. */
export async function api<T = unknown>(
  slug: string,
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE",
  path: string,
  input: object = {},
  { signal, refresh = true }: CallOptions = {},
): Promise<Result<T>> {
  if (method === "GET") return request(apiUrl(slug, path, input as Query), { signal });
  const headers = { "content-type": "application/json" };
  const result = await request<T>(apiUrl(slug, path), { method, headers, body: JSON.stringify(input), signal });
  if (result.ok && refresh) refreshApi();
  return result;
}

type UploadValue = string | number | boolean | Blob | null | undefined;

interface UploadOptions extends CallOptions {
  method?: "POST" | "PUT" | "PATCH";
  /** From 0 to 1. */
  onProgress?(fraction: number): void;
}

/** Sends files as multipart. It uses XMLHttpRequest because `fetch` does not report an upload's progress. */
export function upload<T = unknown>(
  slug: string,
  path: string,
  fields: FormData | Record<string, UploadValue | UploadValue[]>,
  { method = "POST", onProgress, signal, refresh = true }: UploadOptions = {},
): Promise<Result<T>> {
  const body = new FormData();
  for (const [name, values] of fields instanceof FormData ? fields : Object.entries(fields)) {
    for (const value of [values].flat())
      if (value != null) body.append(name, value instanceof Blob ? value : String(value));
  }
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve(failure("admin.errors.cancelled"));
    const xhr = new XMLHttpRequest();
    xhr.open(method, apiUrl(slug, path));
    xhr.responseType = "json";
    xhr.upload.onprogress = ({ loaded, total }) => onProgress?.(total ? loaded / total : 0);
    xhr.onload = () => {
      if (xhr.status < 300 && refresh) refreshApi();
      resolve(toResult(xhr.status < 300, xhr.response));
    };
    xhr.onerror = () => resolve(failure("admin.errors.offline"));
    xhr.onabort = () => resolve(failure("admin.errors.cancelled"));
    signal?.addEventListener("abort", () => xhr.abort());
    xhr.send(body);
  });
}

/** Waits for a server action. One that could not be reached becomes a failure, and a redirect goes ahead. */
export async function settle<T>(work: Promise<Result<T>> | Result<T>): Promise<Result<T>> {
  try {
    const result = await work;
    if (result.ok) refreshApi();
    return result;
  } catch (error) {
    unstable_rethrow(error);
    return failure(error instanceof TypeError ? "admin.errors.offline" : "admin.errors.unexpected");
  }
}
