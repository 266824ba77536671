import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { templateSchema } from "../../shared/template";
import { loadTemplate, presentTemplate } from "./stored-template";

export const getCardTemplate = defineOperation({
  name: "card_templates.get",
  summary: "Get a card template, with its fields under their present keys.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-templates/{id}" },
  input: byIdSchema,
  output: templateSchema,
  run: async (context, { id }) => presentTemplate(await loadTemplate(context, id)),
});
