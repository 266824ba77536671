import type { Event, Person, Place, Product, VirtualLocation } from "schema-dts";
import { Temporal } from "temporal-polyfill";
import type { PageFacts } from "../facts";
import { addressOf } from "./business";
import type { Details, SchemaGenerator } from "./generator";
import { basicsOf, offerOf, publisherOf } from "./parts";

export const productGenerator: SchemaGenerator = {
  type: "Product",
  generate: (page, details): Product => ({
    "@type": "Product",
    ...basicsOf(page, details),
    sku: details.sku,
    brand: details.brand ? { "@type": "Brand", name: details.brand } : undefined,
    offers: offerOf(page, details),
  }),
};

export const personGenerator: SchemaGenerator = {
  type: "Person",
  generate: (page, details): Exclude<Person, string> => ({
    "@type": "Person",
    ...basicsOf(page, details),
    jobTitle: details.job_title,
    sameAs: details.profile_url,
    affiliation: publisherOf(page),
  }),
};

/** A time typed without an offset is the workspace's. A bare day stays one. */
function withOffset(time: string | undefined, { workspace }: PageFacts): string | undefined {
  if (!time || !/T[\d:.]+$/.test(time)) return time;
  // Temporal refuses a fraction of a second that has more than nine digits.
  const plain = Temporal.PlainDateTime.from(time.replace(/\.\d+$/, ""));
  return plain.toZonedDateTime(workspace.time_zone).toString({ timeZoneName: "never" });
}

/** Without a place of its own, an event that is not online is at the site's address. */
function placeOf(page: PageFacts, { venue, venue_address, online_url }: Details): Place | null {
  if (online_url && !venue && !venue_address) return null;
  return { "@type": "Place", name: venue ?? page.site.name, address: venue_address ?? addressOf(page) };
}

export const eventGenerator: SchemaGenerator = {
  type: "Event",
  generate(page, details): Event | null {
    if (!details.starts_at) return null;
    const place = placeOf(page, details);
    const online: VirtualLocation[] = details.online_url
      ? [{ "@type": "VirtualLocation", url: details.online_url }]
      : [];
    const mode = !place ? "Online" : online.length ? "Mixed" : "Offline";
    return {
      "@type": "Event",
      ...basicsOf(page, details),
      startDate: withOffset(details.starts_at, page),
      endDate: withOffset(details.ends_at, page),
      eventAttendanceMode: `https://schema.org/${mode}EventAttendanceMode`,
      location: place ? [place, ...online] : online,
      organizer: publisherOf(page),
      offers: offerOf(page, details),
    };
  },
};
