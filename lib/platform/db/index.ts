import type { Prisma } from "./generated/client";

export * from "./generated/client";
export { PREPARED } from "./prepared";

export type Db = Prisma.TransactionClient;

/** Makes a person's search text literal inside a LIKE pattern, or a Prisma `contains`. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}
