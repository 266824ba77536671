import { found } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchSchema } from "../../shared/batch";
import { revokeReasonSchema } from "../../shared/issued-card";
import { startBatch } from "../batches/start-batch";
import { loadBatch } from "../batches/stored-batch";
import { dayIn } from "../snapshot";
import { revoke } from "./revoke-cards";

export const reissueCard = defineOperation({
  name: "issued_cards.reissue",
  summary: "Revoke a card and start a batch of one to replace it, from the holder's present values.",
  permission: cardPermissions.revoke,
  route: { method: "POST", path: "/issued-cards/{id}/reissue", status: 202 },
  input: byIdSchema.extend({ reason: revokeReasonSchema }),
  output: batchSchema,
  async run(context, { id, reason }) {
    authorise(context.actor, cardPermissions.print);
    const card = await revoke(
      context,
      id,
      reason || translate(msg("cards.issued.replaced"), context.workspace.locales[0]),
    );
    const { options } = await loadBatch(context, card.batch_id);
    const { valid_until } = options;
    return startBatch(context, {
      ...options,
      sheet: { ...options.sheet, first_position: 1 },
      // A date that its batch gave still holds, unless it has passed.
      valid_until: valid_until && valid_until >= dayIn(context.workspace) ? valid_until : undefined,
      revoke_previous: false,
      template: found(card.template_id, msg("cards.errors.template_not_found")),
      selection: { ids: [card.row_id] },
      only_changed: false,
    });
  },
});
