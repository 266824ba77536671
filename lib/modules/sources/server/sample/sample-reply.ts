import { Headers } from "undici";
import type { OutboundReply } from "@/lib/platform/outbound";

const PAGE_SIZE = 10;
const COUNT = 24;

// Everyone and everything here is invented.
const NAMES = [
  "Ilse Varga",
  "Noor Haddadi",
  "Tomas Brekke",
  "Adaeze Nwosu",
  "Kenji Morita",
  "Lucia Ferraro",
  "Owen Pryce",
  "Mei Lintang",
];
const PLANS = [
  { plan: "Swimming", price: 24.5 },
  { plan: "Climbing", price: 39 },
  { plan: "Tennis", price: 31.25 },
  { plan: "Yoga", price: 18.9 },
  { plan: "Rowing", price: 27 },
];

function subscription(index: number): object {
  const person = index % NAMES.length;
  const name = NAMES[person] ?? "";
  return {
    id: 1001 + index,
    ...PLANS[index % PLANS.length],
    active: index % 7 !== 3,
    start_date: new Date(Date.UTC(2026, 0, 5 + index * 9)).toISOString().slice(0, 10),
    subscriber: { id: person + 1, name, email: `${name.toLowerCase().replace(" ", ".")}@example.com` },
  };
}

/** A small paged API that needs no network, for sample data and for trying the wizard. */
export function sampleReply(url: URL): OutboundReply {
  const page = Math.max(1, Math.trunc(Number(url.searchParams.get("page"))) || 1);
  const data = Array.from({ length: COUNT }, (_, index) => subscription(index)).slice(
    (page - 1) * PAGE_SIZE,
    page * PAGE_SIZE,
  );
  const links = { next: page * PAGE_SIZE < COUNT ? `?page=${page + 1}` : null };
  return {
    url,
    status: 200,
    headers: new Headers(),
    body: Buffer.from(JSON.stringify({ data, links, meta: { total: COUNT } })),
  };
}
