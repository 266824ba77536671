import type { StructuredData } from "../../schema";
import { customGenerators } from "../custom";
import type { PageFacts } from "../facts";
import { articleGenerators } from "./articles";
import { breadcrumbGenerator, faqGenerator, listGenerator, videoGenerator } from "./blocks";
import { localBusinessGenerator, organizationGenerator } from "./business";
import type { Details, SchemaGenerator } from "./generator";
import { howToGenerator, recipeGenerator } from "./instructions";
import { eventGenerator, personGenerator, productGenerator } from "./things";

export const builtInGenerators: readonly SchemaGenerator[] = [
  ...articleGenerators,
  productGenerator,
  localBusinessGenerator,
  organizationGenerator,
  personGenerator,
  eventGenerator,
  faqGenerator,
  howToGenerator,
  listGenerator,
  recipeGenerator,
  videoGenerator,
  breadcrumbGenerator,
];

/** A replacement keeps whatever of the built-in one it does not give, such as when it applies. */
export function allGenerators(): SchemaGenerator[] {
  const byType = new Map<string, SchemaGenerator>();
  for (const each of [...builtInGenerators, ...customGenerators])
    byType.set(each.type, { ...byType.get(each.type), ...each });
  return [...byType.values()];
}

function withoutBlanks(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value === "" ? undefined : value;
  const entries = Object.entries(value).flatMap(([key, inner]): [string, unknown][] => {
    const kept = withoutBlanks(inner);
    return kept == null ? [] : [[key, kept]];
  });
  if (!entries.length) return undefined;
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

/** Each type that the editor added, with its details, and each that the page's content calls for. */
export function generateJsonLd(page: PageFacts, added: StructuredData[] = []): object[] {
  const chosen = added.map(({ type }) => type);
  const detailsOf = ({ data }: StructuredData): Details =>
    Object.fromEntries(Object.entries(data).map(([key, text]) => [key, page.words(text) || undefined]));

  return allGenerators().flatMap((generator) => {
    const uses = added.filter(({ type }) => type === generator.type).map(detailsOf);
    if (!uses.length && generator.automatic?.(page, chosen)) uses.push({});
    return uses
      .flatMap((details) => generator.generate(page, details) ?? [])
      .map((node) => withoutBlanks({ "@context": "https://schema.org", ...node }) as object);
  });
}
