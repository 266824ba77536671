import type { Operation } from "../operation";

export interface Match {
  operation: Operation;
  params: Record<string, string>;
}

function matchPath(pattern: string[], segments: string[]): Match["params"] | null {
  if (pattern.length !== segments.length) return null;
  const params: Match["params"] = {};
  for (const [index, part] of pattern.entries()) {
    const segment = segments[index] ?? "";
    if (part.startsWith("{")) params[part.slice(1, -1)] = segment;
    else if (part !== segment) return null;
  }
  return params;
}

/** Finds the operations at a path, whatever their method. A literal segment beats a parameter. */
export function createRouter(operations: Operation[]): (segments: string[]) => Match[] {
  const routes = operations
    .map((operation) => {
      const pattern = operation.route.path.split("/").slice(1);
      return { operation, pattern, rank: pattern.map((part) => (part.startsWith("{") ? "1" : "0")).join("") };
    })
    .sort((a, b) => a.rank.localeCompare(b.rank));

  return (segments) =>
    routes.flatMap(({ operation, pattern }) => {
      const params = matchPath(pattern, segments);
      return params ? [{ operation, params }] : [];
    });
}
