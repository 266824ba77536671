/** Field keys are users' words, and `constructor` must not find what every object inherits. */
export function own<T>(byKey: Record<string, T> | undefined, key: string): T | undefined {
  return byKey && Object.hasOwn(byKey, key) ? byKey[key] : undefined;
}
