import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { type Design, designSchema } from "../../shared/design";
import { templateNameSchema, templateSchema } from "../../shared/template";
import { nameFields } from "./bind-design";
import { acceptDesign, holdFiles, loadTemplate, presentTemplate } from "./stored-template";

const { shape } = designSchema;

/** Without defaults, so that what is left out stays as it is. */
const designChangeSchema = z
  .object({
    ...shape,
    format: shape.format.unwrap(),
    bleed_mm: shape.bleed_mm.unwrap(),
    safe_mm: shape.safe_mm.unwrap(),
    check_fields: shape.check_fields.unwrap(),
    valid_days: shape.valid_days.unwrap(),
    expiry_field: shape.expiry_field.unwrap(),
  })
  .partial();

export const updateCardTemplate = defineOperation({
  name: "card_templates.update",
  summary: "Change, rename, archive or restore a card template. `sides` replaces both sides; the source is fixed.",
  permission: cardPermissions.design,
  route: { method: "PATCH", path: "/card-templates/{id}" },
  input: designChangeSchema.extend({
    id: idSchema,
    name: templateNameSchema.optional(),
    archived: z.boolean().optional(),
    version: z.number().int().optional(),
  }),
  output: templateSchema,
  async run(context, { id, name, archived, version, ...change }) {
    await context.db.$executeRaw`SELECT FROM card_templates WHERE id = ${id} FOR NO KEY UPDATE`;
    const { row: before, design: kept, source } = await loadTemplate(context, id);
    if (version !== undefined && version !== before.version) throw new AppError("conflict", msg("cards.errors.stale"));

    const given = Object.fromEntries(
      Object.entries(change).filter(([, value]) => value !== undefined),
    ) as Partial<Design>;
    const redesigned = Object.keys(given).length > 0;
    if (redesigned) authorise(context.actor, source.adapter.permission);
    const design = redesigned
      ? await acceptDesign(context, { ...nameFields(kept, source.fields), ...given }, source)
      : kept;
    const archived_at = archived === undefined ? undefined : archived ? (before.archived_at ?? new Date()) : null;
    const row = await context.db.cardTemplate.update({
      where: { id },
      data: { name, design, archived_at, version: { increment: 1 }, updated_at: new Date() },
    });
    await holdFiles(context, "template", row, design);
    const facts = (template: typeof row): object => ({ name: template.name, archived: Boolean(template.archived_at) });
    context.audit({ target_id: id, label: row.name, before: facts(before), after: facts(row) });
    return presentTemplate({ row, design, source });
  },
});
