import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../../manifest";
import {
  CODE_ALPHABET,
  MAX_CODE_LENGTH,
  MIN_GUESSES_PER_HIT,
  normaliseCode,
  type Odds,
  oddsQuerySchema,
  oddsSchema,
} from "../../schema";

export interface RandomCodes {
  count: number;
  prefix: string;
  length: number;
}

function patternOf({ prefix, length }: RandomCodes): { start: string; random: number } {
  return { start: normaliseCode(prefix), random: Math.max(0, length - prefix.length) };
}

/** For someone who knows the prefix. Every batch that one guess could hit counts, whatever its campaign. */
function guessesPerHit(wanted: RandomCodes, earlier: RandomCodes[]): number {
  const own = patternOf(wanted);
  let chance = 0;
  for (const batch of [wanted, ...earlier]) {
    const { start, random } = patternOf(batch);
    const sameLength = start.length + random === own.start.length + own.random;
    if (sameLength && (start.startsWith(own.start) || own.start.startsWith(start))) {
      chance += batch.count / CODE_ALPHABET.length ** Math.max(random, own.random);
    }
  }
  return Math.max(1, Math.floor(1 / chance));
}

async function oddsOf({ db }: Context, wanted: RandomCodes): Promise<Odds> {
  const earlier = await db.$queryRaw<RandomCodes[]>`
    SELECT prefix, length,
      sum(CASE WHEN status IN ('pending', 'processing') THEN total_count ELSE completed_count END)::float8 AS count
    FROM code_batches WHERE length IS NOT NULL GROUP BY prefix, length`;
  const isSafe = (length: number): boolean => guessesPerHit({ ...wanted, length }, earlier) >= MIN_GUESSES_PER_HIT;
  let shortest = isSafe(wanted.length) ? wanted.prefix.length + 1 : wanted.length + 1;
  while (!isSafe(shortest)) shortest++;
  return {
    guesses_per_hit: guessesPerHit(wanted, earlier),
    acceptable: isSafe(wanted.length),
    shortest_length: shortest,
  };
}

/** Refuses codes that would be too easy to guess. Batches take turns here, so two cannot each pass alone. */
export async function assertHardToGuess(context: Context, wanted: RandomCodes): Promise<void> {
  await context.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`odds:${context.workspace.id}`}, 0))`;
  const { acceptable, guesses_per_hit: guesses, shortest_length: length } = await oddsOf(context, wanted);
  if (acceptable) return;
  if (length > MAX_CODE_LENGTH)
    throw invalidField("prefix", msg("campaigns.errors.prefix_too_long", { max: MAX_CODE_LENGTH }));
  if (wanted.prefix.length >= wanted.length) throw invalidField("length", msg("campaigns.errors.no_room", { length }));
  throw invalidField("length", msg("campaigns.errors.too_easy", { guesses, min: MIN_GUESSES_PER_HIT, length }));
}

export const getCodeOdds = defineOperation({
  name: "code_batches.odds",
  summary: "Work out how hard a batch of random codes would be to guess, without making it.",
  permission: campaignPermissions.writeCodes,
  route: { method: "GET", path: "/code-batches/odds" },
  input: oddsQuerySchema,
  output: oddsSchema,
  run: (context, { count, prefix, length }) => oddsOf(context, { count, prefix: prefix ?? "", length }),
});
