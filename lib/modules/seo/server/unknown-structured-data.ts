import type { FieldProblems } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { isSchemaType, SCHEMA_TYPES, type Seo } from "../schema";
import { allGenerators } from "./json-ld/generate";

/** The types and details that nothing would write. What was `earlier` stays allowed, in case its code has gone. */
export function unknownStructuredData({ structured_data: added = [] }: Seo, earlier: Seo = {}): FieldProblems {
  const generators = allGenerators();
  const problems: FieldProblems = {};
  added.forEach(({ type, data }, index) => {
    const kept = (earlier.structured_data ?? []).filter((old) => old.type === type);
    const generator = generators.find((each) => each.type === type);
    const known = [
      ...(isSchemaType(type) ? SCHEMA_TYPES[type].details : []),
      ...[generator?.details ?? {}, ...kept.map((old) => old.data)].flatMap(Object.keys),
    ];
    const keys = Object.keys(data).filter((key) => !known.includes(key));
    const path = `seo.structured_data.${index}`;
    if (!generator && !kept.length) {
      const options = generators.map((each) => each.type).join(", ");
      problems[`${path}.type`] = [msg("core.validation.one_of", { options })];
    } else if (keys.length) problems[`${path}.data`] = [msg("core.validation.unknown_keys", { keys: keys.join(", ") })];
  });
  return problems;
}
