import { z } from "zod";
import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { decrypt, encrypt } from "@/lib/platform/secrets";
import { webhookPermissions } from "../manifest";
import { endpointSecretSchema } from "../schema";
import { findEndpoint, labelOf, newSecret } from "./endpoint-rows";

const HOUR_MS = 3_600_000;

export const revealSecret = defineOperation({
  name: "webhooks.reveal_secret",
  summary: "Read an endpoint's signing secret, with an API key. Each reading is logged.",
  permission: webhookPermissions.manage,
  route: { method: "GET", path: "/webhooks/{id}/secret", keysOnly: true },
  input: byIdSchema,
  output: endpointSecretSchema,
  async run(context, { id }) {
    const endpoint = await findEndpoint(context, id);
    context.audit({ target_id: id, label: labelOf(endpoint) });
    return { id, secret: decrypt(endpoint.secret) };
  },
});

export const rotateSecret = defineOperation({
  name: "webhooks.rotate_secret",
  summary: "Make a new signing secret. The old one signs too for `overlap_hours`, so that no delivery is refused.",
  permission: webhookPermissions.manage,
  route: { method: "POST", path: "/webhooks/{id}/rotate-secret" },
  input: byIdSchema.extend({ overlap_hours: z.int().min(0).max(168).default(24) }),
  output: endpointSecretSchema,
  async run(context, { id, overlap_hours }) {
    const endpoint = await findEndpoint(context, id);
    const secret = newSecret();
    await context.db.webhookEndpoint.update({
      where: { id },
      data: {
        secret: encrypt(secret),
        previous_secret: overlap_hours ? endpoint.secret : null,
        previous_secret_until: overlap_hours ? new Date(Date.now() + overlap_hours * HOUR_MS) : null,
      },
    });
    context.audit({ target_id: id, label: labelOf(endpoint), after: { overlap_hours } });
    return { id, secret };
  },
});
