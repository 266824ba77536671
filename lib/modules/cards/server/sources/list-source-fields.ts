import { z } from "zod";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { sourceChoiceSchema, sourceFieldSchema } from "../../shared/source";
import { chooseSource } from "./open-source";

export const listCardSourceFields = defineOperation({
  name: "card_sources.list_fields",
  summary: "List the fields that a template for a source can print, the built-in ones last.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-sources/fields" },
  input: sourceChoiceSchema,
  output: z.array(sourceFieldSchema),
  async run(context, choice) {
    const { adapter, fields } = await chooseSource(context, choice);
    authorise(context.actor, adapter.permission);
    return fields;
  },
});
