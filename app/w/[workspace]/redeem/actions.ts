"use server";

import { headers } from "next/headers";
import { z } from "zod";
import type { PageAnswer } from "@/lib/modules/campaigns/schema";
import { redeemOnPage } from "@/lib/modules/campaigns/server";
import { originOf } from "@/lib/platform/http/rest";

const attemptSchema = z.object({
  slug: z.string().regex(/^[\w-]+$/),
  code: z.string(),
  player: z.string(),
  attemptId: z.string().max(64),
});

export async function redeem(slug: string, input: object): Promise<PageAnswer> {
  const { data } = attemptSchema.safeParse({ ...input, slug });
  if (!data) return { error: "invalid_request", wait_seconds: 0 };
  return redeemOnPage({ ...data, ...originOf(await headers()) });
}
