import { randomInt, randomUUID } from "node:crypto";

// Values for factories. Every person, place and address here is invented.

const FIRST_NAMES = ["Amara", "Bruno", "Chiyo", "Dalia", "Emeka", "Freya", "Goran", "Hana", "Idris", "Jolana", "Kiran"];
const LAST_NAMES = ["Aldane", "Brisko", "Corvell", "Dunmar", "Estrel", "Farrowe", "Galdin"];
const ADJECTIVES = ["Amber", "Brisk", "Distant", "Early", "Hidden", "Narrow", "Quiet", "Silver", "Winding"];
const NOUNS = ["Bridge", "Compass", "Garden", "Harbour", "Lantern", "Meadow", "Orchard", "Signal"];
const TOWNS = ["Ashcombe Reach", "Brinewick", "Coldharrow", "Dunmarsh", "Eastfallow"];
const COUNTRIES = ["Brazil", "Egypt", "Indonesia", "Japan", "Kenya", "Norway"];
const DAY_MS = 86_400_000;

// A random start, so that a second run does not repeat the first one's unique values.
let last = randomInt(1_000_000);

/** The number that a row's values are made from. */
export function nextNumber(): number {
  return ++last;
}

function oneOf<const T>(n: number, values: readonly T[]): T {
  return values[n % values.length] as T;
}

const between = (n: number, min: number, max: number): number => min + ((n * 7919) % (max - min + 1));
const firstName = (n: number): string => oneOf(n, FIRST_NAMES);
const lastName = (n: number): string => oneOf(n, LAST_NAMES);
const words = (n: number): string => `${oneOf(n, ADJECTIVES)} ${oneOf(n, NOUNS)}`;
const slug = (n: number): string => `${words(n).toLowerCase().replace(" ", "-")}-${n}`;
const daysAfter = (start: string, days: number): string => new Date(Date.parse(start) + days * DAY_MS).toISOString();

export const invented = {
  oneOf,
  between,
  firstName,
  lastName,
  slug,
  fullName: (n: number) => `${firstName(n)} ${lastName(n)} (sample)`,
  title: (n: number) => `${words(n)} (sample)`,
  company: (n: number) => `${words(n)} Ltd (sample)`,
  paragraph: (n: number) => `Invented sample text about the ${words(n).toLowerCase()} in ${oneOf(n, TOWNS)}.`,
  email: (n: number) => `${firstName(n)}.${lastName(n)}.${n}@example.com`.toLowerCase(),
  // 555-0100 to 555-0199 are kept for fiction.
  phone: (n: number) => `+1 202 555 0${between(n, 100, 199)}`,
  url: (n: number) => `https://example.com/${slug(n)}`,
  address: (n: number) => `${between(n, 1, 200)} ${words(n)} Road`,
  town: (n: number) => oneOf(n, TOWNS),
  country: (n: number) => oneOf(n, COUNTRIES),
  postcode: (n: number) => String(between(n, 10_000, 99_999)),
  colour: (n: number) => `#${between(n, 0x100000, 0xffffff).toString(16)}`,
  code: (n: number) => `SAMPLE-${n}`,
  secret: (_n: number) => randomUUID(),
  price: (n: number) => between(n, 100, 20_000) / 100,
  birthday: (n: number) => daysAfter("1970-01-01", between(n, 0, 14_000)).slice(0, 10),
  day: (n: number) => daysAfter("2024-01-01", n % 1500).slice(0, 10),
  instant: (n: number) => daysAfter("2024-01-01T09:30:00Z", n % 1500),
};
