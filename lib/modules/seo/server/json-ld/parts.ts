import type { Offer, Organization, Person } from "schema-dts";
import type { PageFacts } from "../facts";
import type { Details } from "./generator";

export function linesOf(text = ""): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}

/** An ISO 8601 duration. */
export function minutes(count?: string | number): string | undefined {
  return Number(count) ? `PT${Number(count)}M` : undefined;
}

export function publisherOf({ site }: PageFacts): Organization {
  return { "@type": "Organization", name: site.name, url: site.url, logo: site.logo };
}

export function authorOf(page: PageFacts, { author }: Details): Person | Organization {
  return author ? { "@type": "Person", name: author } : publisherOf(page);
}

export function offerOf(
  { url }: PageFacts,
  { price, currency, availability, tickets_url }: Details,
): Offer | undefined {
  if (!price && !tickets_url) return undefined;
  return {
    "@type": "Offer",
    url: tickets_url ?? url,
    price,
    priceCurrency: currency?.toUpperCase(),
    availability: availability ? (`https://schema.org/${availability}` as Offer["availability"]) : undefined,
  };
}

/** What nearly every type says of its page. */
export function basicsOf(
  page: PageFacts,
  { name }: Details,
): { name: string; description: string; url: string; image: string[] } {
  return { name: name ?? page.title, description: page.texts.description, url: page.url, image: page.images };
}
