import { operations } from "@/lib/modules/registry";
import { authenticateKey, createRestHandler } from "@/lib/platform/http/rest";

const handleRest = createRestHandler(operations);

function inProcess(request) {
  const segments = new URL(request.url).pathname.split("/").slice(3).map(decodeURIComponent);
  return handleRest(request, segments, () => authenticateKey(request));
}

/**
 * `api("POST", "/campaigns", body)` gives `{status, headers, body}`, where the body is parsed JSON or a Buffer.
 * It calls the REST handler in this process, or the server at `baseUrl`.
 */
export function restClient(key, baseUrl?) {
  return async (method, path, body?) => {
    const isJson = body !== undefined && !(body instanceof FormData);
    const request = new Request(
      new URL(path.startsWith("/") ? `/api/v1${path}` : path, baseUrl ?? "http://127.0.0.1"),
      {
        method,
        headers: { authorization: `Bearer ${key}`, ...(isJson && { "content-type": "application/json" }) },
        body: isJson ? JSON.stringify(body) : body,
      },
    );
    const response = await (baseUrl ? fetch(request) : inProcess(request));
    const { status, headers } = response;
    const json = headers.get("content-type")?.startsWith("application/json");
    return { status, headers, body: json ? await response.json() : Buffer.from(await response.arrayBuffer()) };
  };
}

/** A multipart body. A file is `new File([bytes], name)`; a list repeats the field. */
export function form(fields) {
  const data = new FormData();
  for (const [name, values] of Object.entries(fields)) for (const value of [values].flat()) data.append(name, value);
  return data;
}
