import type { LocalBusiness, Organization, PostalAddress } from "schema-dts";
import { ADDRESS_PARTS } from "../../schema";
import type { PageFacts } from "../facts";
import type { SchemaGenerator } from "./generator";

export function addressOf({ site: { business }, words }: PageFacts): PostalAddress | undefined {
  if (!ADDRESS_PARTS.some((part) => words(business[part]))) return undefined;
  return {
    "@type": "PostalAddress",
    streetAddress: words(business.street),
    addressLocality: words(business.city),
    addressRegion: words(business.region),
    postalCode: business.postal_code,
    addressCountry: words(business.country),
  };
}

function contactOf(page: PageFacts) {
  const { name, url, logo, business } = page.site;
  const { telephone, email, profiles } = business;
  return { name, url, logo, telephone, email, address: addressOf(page), sameAs: profiles };
}

/** The home page says who is behind the site: a place to visit if it has a street, unless its editor chose. */
function speaksAs(page: PageFacts, chosen: string[]): string | null {
  if (!page.isHome || chosen.includes("Organization") || chosen.includes("LocalBusiness")) return null;
  return page.words(page.site.business.street) ? "LocalBusiness" : "Organization";
}

export const organizationGenerator: SchemaGenerator = {
  type: "Organization",
  automatic: (page, chosen) => speaksAs(page, chosen) === "Organization",
  generate: (page): Exclude<Organization, string> => ({ "@type": "Organization", ...contactOf(page) }),
};

export const localBusinessGenerator: SchemaGenerator = {
  type: "LocalBusiness",
  automatic: (page, chosen) => speaksAs(page, chosen) === "LocalBusiness",
  generate: (page): Exclude<LocalBusiness, string> => ({
    "@type": "LocalBusiness",
    ...contactOf(page),
    image: page.images[0] ?? page.site.logo,
    priceRange: page.site.business.price_range,
    openingHoursSpecification: page.site.business.opening_hours?.map(({ days, opens, closes }) => ({
      "@type": "OpeningHoursSpecification",
      dayOfWeek: days,
      opens,
      closes,
    })),
  }),
};
