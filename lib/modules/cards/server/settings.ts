import { availableParallelism } from "node:os";
import { z } from "zod";
import { defineSettings, wholeNumber } from "@/lib/platform/env";

/** Described in docs/cards.md. */
export const cardSettings = defineSettings(
  "cards",
  z.object({
    // Each has a heap of its own. Photos are most of the work, and sharp spreads them over every core.
    CARD_THREADS: wholeNumber(1, 64).default(Math.min(availableParallelism(), 4)),
    CARD_OUTPUT_DAYS: wholeNumber(1, 3650).default(14),
    // Three entries a card, and a ZIP without the 64-bit extension holds 65,535 and 4 GB.
    CARD_PART_CARDS: wholeNumber(1, 20_000).default(10_000),
    CARD_PART_MEGABYTES: wholeNumber(1, 3000).default(1000),
    CARD_CHECK_LIMIT: wholeNumber(1, 100_000).default(60),
  }),
);
