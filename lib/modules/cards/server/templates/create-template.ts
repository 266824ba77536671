import { newId } from "@/lib/core/ids";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { templateInputSchema, templateSchema } from "../../shared/template";
import { chooseSource } from "../sources/open-source";
import { acceptDesign, holdFiles, presentTemplate } from "./stored-template";

export const createCardTemplate = defineOperation({
  name: "card_templates.create",
  summary: "Make a card template for a collection or another source.",
  permission: cardPermissions.design,
  route: { method: "POST", path: "/card-templates", status: 201 },
  input: templateInputSchema,
  output: templateSchema,
  async run(context, { name, source: key, collection, ...given }) {
    const source = await chooseSource(context, { source: key, collection });
    authorise(context.actor, source.adapter.permission);
    const design = await acceptDesign(context, given, source);
    const row = await context.db.cardTemplate.create({
      data: { id: newId("tpl"), name, source: source.source, collection_id: source.collection_id, design },
    });
    await holdFiles(context, "template", row, design);
    context.audit({ target_id: row.id, label: name });
    return presentTemplate({ row, design, source });
  },
});
