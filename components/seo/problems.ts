/** By path below the value, such as `title` or `opening_hours.0.opens`. */
export type Problems = Record<string, string | string[] | undefined>;

/** The first problem at a path or below it. */
export function problemAt(problems: Problems | undefined, path: string): string | undefined {
  return Object.entries(problems ?? {})
    .flatMap(([key, messages]) => (key === path || key.startsWith(`${path}.`) ? (messages ?? []) : []))
    .at(0);
}
