/** A collection's place, which is the same below `/admin/{workspace}` and in REST. Keys may be in any script. */
export function collectionPath(key: string, ...rest: string[]): string {
  return `/collections/${[key, ...rest].map(encodeURIComponent).join("/")}`;
}
