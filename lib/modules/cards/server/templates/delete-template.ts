import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";

export const deleteCardTemplate = defineOperation({
  name: "card_templates.delete",
  summary: "Delete a card template. One whose cards are still in use can only be archived.",
  permission: cardPermissions.design,
  route: { method: "DELETE", path: "/card-templates/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run({ db, audit }, { id }) {
    const { name } = found(await db.cardTemplate.findUnique({ where: { id } }), msg("cards.errors.template_not_found"));
    // Their check pages show the fields that the template allows.
    const count = await db.issuedCard.count({ where: { template_id: id, revoked_at: null } });
    if (count) throw new AppError("conflict", msg("cards.errors.template_in_use", { name, count }));
    await db.cardTemplate.delete({ where: { id } });
    audit({ target_id: id, label: name });
    return { id };
  },
});
