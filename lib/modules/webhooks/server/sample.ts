import type { Actor } from "@/lib/core/actor";
import { msg, translate } from "@/lib/core/messages";
import { createEndpoint, listEndpoints } from "./endpoints";

const SAMPLE_URL = "https://game.example/webhooks/tungsten";

/** Switched off, and on a reserved domain, so that sample data sends nothing anywhere. */
export async function loadSampleEndpoint(actor: Actor): Promise<void> {
  if ((await listEndpoints.call(actor, {})).data.length) return;
  const description = translate(msg("webhooks.sample"), actor.locale);
  await createEndpoint.call(actor, { url: SAMPLE_URL, description, events: ["code.redeemed"], enabled: false });
}
