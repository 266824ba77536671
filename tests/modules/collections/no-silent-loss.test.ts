import fc from "fast-check";
import { expect, test } from "vitest";
import { ok, peopleWith } from "./support";

const TRICKY = [
  "007",
  "7",
  "0",
  "1.50",
  "1e3",
  "true",
  "No",
  "2026-01-01",
  "a, b",
  "a;b",
  "red",
  "RED",
  " x",
  '{"a": 1}',
  "a@example.com",
  "+1 555 0100",
  "https://example.com",
];
const COLOURS = ["red", "green", "a, b", "7"];

const text = fc.oneof(
  fc.constantFrom(...TRICKY),
  fc.string({ unit: "grapheme", maxLength: 6 }).map((value) => value.replaceAll("\0", "")),
);
const instant = fc
  .date({ min: new Date("1990-01-01"), max: new Date("2040-01-01"), noInvalidDate: true })
  .map((date) => date.toISOString());

/** Each kind of field, with input for it. */
const KINDS = [
  [{ type: "text" }, text],
  [{ type: "text", translatable: true }, fc.oneof(text, fc.record({ en: text, ar: text }))],
  [{ type: "long_text" }, text],
  [{ type: "integer" }, fc.oneof(fc.constantFrom(0, 1), fc.maxSafeInteger())],
  [{ type: "decimal" }, fc.oneof(fc.constantFrom(0, 7), fc.double({ noNaN: true, noDefaultInfinity: true }))],
  [{ type: "boolean" }, fc.boolean()],
  [{ type: "date" }, instant.map((value) => value.slice(0, 10))],
  [{ type: "datetime" }, fc.oneof(instant, fc.constant("2026-01-01"))],
  [{ type: "select", options: COLOURS }, fc.constantFrom(...COLOURS)],
  [{ type: "select", options: COLOURS.slice(0, 2) }, fc.constant("red")],
  [{ type: "multi_select", options: COLOURS }, fc.subarray(COLOURS)],
  [{ type: "multi_select" }, fc.array(text, { maxLength: 3 })],
  [{ type: "email" }, fc.constant("a@example.com")],
  [{ type: "phone" }, fc.constantFrom("+1 555 0100", "0123")],
  [{ type: "url" }, fc.constant("https://example.com")],
  [{ type: "json" }, fc.constantFrom({ a: [1] }, [1, 2], 0, false, "7")],
];

const filled = fc
  .constantFrom(...KINDS)
  .chain(([field, value]) => fc.tuple(fc.constant(field), fc.array(value, { minLength: 1, maxLength: 3 })));
const edit = fc.record(
  {
    kind: fc.constantFrom(...KINDS.map(([field]) => field), { type: "image" }, null),
    key: fc.constant("renamed"),
    required: fc.boolean(),
    max_length: fc.constant(1),
  },
  { requiredKeys: [] },
);

// The judge knows nothing of how values convert: a change lost nothing if undoing it gives every value back.
test.each([1, 2])("no change that is saved without consent loses a value (seed %i)", async (seed) => {
  const { api } = await peopleWith([{ key: "name" }], [], { time_zone: "Asia/Kolkata", locales: ["en", "ar"] });
  const outcomes = { kept: 0, converted: 0, refused: 0 };
  let made = 0;

  const property = fc.asyncProperty(filled, edit, async ([declared, inputs], { kind = declared, ...settings }) => {
    const path = `/collections/c${++made}`;
    const { fields } = await ok(
      api("POST", "/collections", {
        key: `c${made}`,
        name: "C",
        fields: [{ key: "name" }, { key: "value", ...declared }],
      }),
    );
    const ids = [];
    for (const value of inputs) ids.push((await ok(api("POST", `${path}/records`, { values: { value } }))).id);
    await ok(api("DELETE", `${path}/records/${ids[0]}`));
    const read = async () =>
      [...(await ok(api("GET", `${path}/records?trashed=true`))), ...(await ok(api("GET", `${path}/records`)))].map(
        ({ values }) => values,
      );
    const before = await read();

    const changed = kind ? [fields[0], { id: fields[1].id, key: "value", ...kind, ...settings }] : [fields[0]];
    const { status } = await api("PATCH", path, { fields: changed });
    expect([200, 409]).toContain(status);
    outcomes[status === 409 ? "refused" : kind.type === declared.type ? "kept" : "converted"]++;
    if (status === 200) await ok(api("POST", `${path}/revisions/1/restore`, { consent: true }));
    expect(await read()).toEqual(before);
  });
  await fc.assert(property, { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? 50) });
  for (const [outcome, count] of Object.entries(outcomes)) expect(count, outcome).toBeGreaterThan(1);
});
