import { z } from "zod";
import { localise } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import { defineOperation } from "@/lib/platform/operation";
import { DETAILS, isSchemaType, SCHEMA_TYPES, type SchemaOffer, schemaOfferSchema, type SchemaType } from "../schema";
import { allGenerators } from "./json-ld/generate";

function builtInOffer(type: SchemaType, locale: string): SchemaOffer {
  const { details, needs } = SCHEMA_TYPES[type];
  return {
    type,
    label: translate(msg(`seo.types.${type}`), locale),
    details: details.map((key, index) => ({
      key,
      label: translate(msg(`seo.details.${key}`), locale),
      kind: DETAILS[key],
      needed: index < needs,
    })),
  };
}

export const listSchemaTypes = defineOperation({
  name: "schema_types.list",
  summary: "List the types that a page's `seo.structured_data` can hold, with the details that each takes.",
  permission: ACCESS,
  route: { method: "GET", path: "/schema-types" },
  input: z.object({}),
  output: z.array(schemaOfferSchema),
  async run({ actor: { locale } }) {
    return allGenerators()
      .filter(({ type }) => type !== "BreadcrumbList")
      .map(({ type, label, details = {} }) => {
        const base = isSchemaType(type) ? builtInOffer(type, locale) : { type, label: type, details: [] };
        const own = Object.entries(details)
          .filter(([key]) => !base.details.some((detail) => detail.key === key))
          .map(([key, name]) => ({ key, label: localise(name, locale), kind: "text", needed: false }));
        return { type, label: localise(label, locale) || base.label, details: [...base.details, ...own] };
      });
  },
});
