import fc from "fast-check";
import { expect, test } from "vitest";
import { MASKS } from "@/lib/modules/collections/schema";
import { maskText } from "@/lib/modules/collections/server/privacy/masks";

test.each([
  ["generic", "Smith", "S***h"],
  ["generic", "abc", "***"],
  ["generic", "👩‍👩‍👧e\u0301xyक्षि", "👩‍👩‍👧***क्षि"],
  ["no such mask", "Smith", "S***h"],
  ["email", "james@example.com", "j***s@example.com"],
  ["email", "jo@example.com", "**@example.com"],
  ["email", "ana@example.com", "a**@example.com"],
  ["email", "a@b@c.de", "a******e"],
  ["phone", "081234567890", "0812****7890"],
  ["phone", "1234", "****"],
  ["phone", "12345678", "12******"],
  ["phone", "123456789", "123****89"],
  ["phone", "555-123-4567", "555-*****567"],
  ["nik", "3173012345679012", "3173********9012"],
  ["nik", "31730", "3***0"],
  ["full_name", "John Smith", "Jo** Sm***"],
  ["full_name", "Li Doe 王小明", "** D** 王**"],
  ["api_key", "sk_live_0_key", "sk_*******key"],
  ["api_key", "secret", "******"],
  ["api_key", "secret7", "se****7"],
  ["address", "Jl. Sudirman No. 123", "Jl. Sudirm**********"],
  ["address", "1 High St", "*********"],
  ["address", "Hauptstr 12", "Haupts*****"],
  ["currency", "1250000", "***"],
  ["initials", "Ana María García", "A*** M*** G***"],
])("the %s mask turns %s into %s", (mask, text, masked) => {
  expect(maskText(text, { mask })).toBe(masked);
});

test("a custom mask keeps the ends that it is told to, but never the whole", () => {
  expect(maskText("4111111111111234", { mask: "custom", keep_last: 4 })).toBe("************1234");
  expect(maskText("1234", { mask: "custom", keep_first: 4, keep_last: 4 })).toBe("1**4");
});

test("no mask leaves a word or a number nearly visible, and masking a mask changes nothing", () => {
  const kept = fc.integer({ min: 0, max: 20 });
  const privacy = fc.record({ mask: fc.constantFrom(...MASKS), keep_first: kept, keep_last: kept });
  const property = fc.property(fc.stringMatching(/^[a-z0-9]{1,24}$/), privacy, (text, rule) => {
    const masked = maskText(text, rule);
    expect(text.length - masked.replaceAll("*", "").length).toBeGreaterThanOrEqual(
      Math.min(4, Math.ceil(text.length / 2)),
    );
    expect(maskText(masked, rule)).toBe(masked);
  });
  fc.assert(property, { seed: 10, numRuns: 2000 });
});
