/** The path and query as the client sent them. Next writes the query of `request.url` afresh, turning `%20` into `+`. */
export function rawTarget(request: Request): string {
  const { pathname, search } = new URL(request.url);
  return request.headers.get("x-tungsten-path") ?? `${pathname}${search}`;
}
