import type { Finding } from "./checks";

// Imported late, so that a module that cannot load is a finding and not the end of the command.

export async function connect(): Promise<Finding> {
  return (await import("@/lib/modules/connect/server")).checkConnect();
}

export async function support(): Promise<Finding> {
  return (await import("@/lib/modules/support/server")).checkSupport();
}
