import type { Origin } from "@/lib/core/account";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { addressGroup, consume, type Limit, refund } from "../rate-limit";

export type Counter = [key: string, limit: Limit];

export const FEW_ATTEMPTS: Limit = { attempts: 10, seconds: 15 * 60 };

export function networkOf({ address }: Origin): string {
  return addressGroup(address ?? "unknown");
}

/** Stops at the first counter that is spent, so that someone already shut out cannot run up the wider ones. */
export async function countAttempt(counters: Counter[]): Promise<void> {
  for (const [key, limit] of counters) {
    const { allowed, retryAfterSeconds } = await consume(key, limit);
    const minutes = Math.ceil(retryAfterSeconds / 60);
    if (!allowed) throw new AppError("rate_limited", msg("auth.errors.too_many_attempts", { minutes }));
  }
}

/**
 * Counts before guessing, so that parallel guesses cannot outrun the limit. A right guess gives back only
 * its own attempt: a reset would let one person's sign-in clear the count of their guesses at another's.
 */
export async function limitGuesses<T>(
  counters: Counter[],
  guess: () => Promise<T>,
  isWhollyRight: (result: T) => boolean = () => true,
): Promise<T> {
  await countAttempt(counters);
  const result = await guess();
  if (isWhollyRight(result)) for (const [key] of counters) await refund(key);
  return result;
}
