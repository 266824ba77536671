import { singleton } from "../singleton";

const origins = singleton("trusted-origins", () => new Set<string>());

/**
 * Lets the admin's pages load from and connect to the origin of this URL. Call it from a module's `settings`,
 * and only with what the operator has set: never with a workspace's own value.
 */
export function trustOrigin(url: string): void {
  const { origin } = new URL(url);
  // Widgets keep a socket open to the host that they call.
  origins().add(origin).add(origin.replace(/^http/, "ws"));
}

export function trustedOrigins(): string[] {
  return [...origins()];
}
