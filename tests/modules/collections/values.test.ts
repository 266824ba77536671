import { describe, expect, test } from "vitest";
import {
  checkValue,
  collectionInputSchema,
  convertValue,
  FIELD_TYPES,
  fieldInputSchema,
  formatValue,
  keyFromLabel,
} from "@/lib/modules/collections/schema";

const workspace = { time_zone: "Pacific/Auckland", locales: ["en", "ar"] };
const field = (type, rest = {}) => ({
  id: "fld_1",
  label: "Field",
  ...fieldInputSchema.parse({ key: "field", type, ...rest }),
});
const options = ["Red", { value: "b", label: "Blue, dark" }];
const REFUSED = Symbol("refused");

test.each([
  ["text", {}, " 00123 ", "00123"],
  ["text", {}, 7, "7"],
  ["text", {}, { en: "a" }, REFUSED],
  ["text", {}, "a\0b", REFUSED],
  ["text", { max_length: 2 }, "😀😀", "😀😀"],
  ["text", { min_length: 3 }, "😀😀", REFUSED],
  ["text", { pattern: "[A-Z]\\d+" }, "A12", "A12"],
  ["text", { pattern: "[A-Z]\\d+" }, "A12x", REFUSED],
  ["text", { translatable: true }, { en: "Hi", ar: " " }, { en: "Hi" }],
  ["text", { translatable: true, required: true }, { en: "" }, REFUSED],
  ["long_text", {}, " a\n b ", " a\n b "],
  ["integer", { required: true }, 0, 0],
  ["integer", {}, "-0", 0],
  ["integer", {}, "12.0", 12],
  ["integer", {}, "9007199254740993", REFUSED],
  ["integer", {}, "0x10", REFUSED],
  ["integer", {}, true, REFUSED],
  ["integer", { min: 1, max: 5 }, 6, REFUSED],
  ["decimal", {}, "1.50", 1.5],
  ["decimal", {}, "1,5", REFUSED],
  ["decimal", {}, "1e999", REFUSED],
  ["decimal", {}, "0.12345678901234567891", REFUSED],
  ["boolean", { required: true }, false, false],
  ["boolean", {}, "Yes", true],
  ["boolean", {}, "maybe", REFUSED],
  ["date", {}, "2024-02-29", "2024-02-29"],
  ["date", {}, "2024-02-29T00:00:00.000Z", "2024-02-29"],
  ["date", {}, "2023-02-29", REFUSED],
  ["date", {}, "2023-13-01", REFUSED],
  ["date", {}, "01/02/2023", REFUSED],
  ["date", {}, "2024-02-29T23:00:00Z", REFUSED],
  ["date", { min: "2020-01-01" }, "2019-12-31", REFUSED],
  ["datetime", {}, "2026-01-01 09:00", "2025-12-31T20:00:00.000Z"],
  ["datetime", {}, "2026-01-01T09:00:00+0530", "2026-01-01T03:30:00.000Z"],
  ["datetime", {}, "2026-01-01T24:30", REFUSED],
  ["datetime", {}, "2026-01-01T10:00+99", REFUSED],
  ["datetime", { max: "2025-12-31" }, "2025-12-31T20:00Z", REFUSED],
  ["select", { options }, "blue, DARK", "b"],
  ["select", { options }, "Green", REFUSED],
  ["select", {}, "Anything", "Anything"],
  ["multi_select", { options }, "red; Blue, dark; Red", ["Red", "b"]],
  ["multi_select", {}, "a, b", ["a", "b"]],
  ["multi_select", {}, ["a;b", "c,d\\"], ["a;b", "c,d\\"]],
  ["multi_select", { required: true }, [], REFUSED],
  ["email", {}, "zoë+x@exämple.co.uk", "zoë+x@exämple.co.uk"],
  ["email", {}, "a@b", REFUSED],
  ["phone", {}, "(+62) 812-3456 ext. 7", "(+62) 812-3456 ext. 7"],
  ["phone", {}, "call me", REFUSED],
  ["url", {}, "https://example.com/a?b", "https://example.com/a?b"],
  ["url", {}, "javascript:alert(1)", REFUSED],
  ["json", {}, '{"a": [0]}', { a: [0] }],
  ["json", {}, "{oops", REFUSED],
  ["json", {}, '["\\u0000"]', REFUSED],
  ["auto_number", { prefix: "EMP-", digits: 4 }, "emp-0007", 7],
])("a %s field with %j reads %j", (type, settings, input, expected) => {
  const declared = field(type, settings);
  const checked = checkValue(declared, input, workspace);
  expect(checked.ok ? checked.value : REFUSED).toEqual(expected);
  if (!checked.ok || settings.translatable) return;
  expect(
    checkValue(declared, formatValue(declared, checked.value, workspace), workspace),
    "its text reads back",
  ).toEqual(checked);
});

test.each(FIELD_TYPES)("a blank %s is null", (type) => {
  for (const blank of [null, undefined, "", " \n"])
    expect(checkValue(field(type), blank, workspace)).toEqual({ ok: true, value: null });
});

test("a reader gets words, and a birthday that no time zone moves", () => {
  const reader = { time_zone: "America/Los_Angeles", locales: ["en"], locale: "en" };
  expect(formatValue(field("date"), "2001-03-01", reader)).toBe("Mar 1, 2001");
  expect(formatValue(field("datetime"), "2001-03-01T00:00:00.000Z", reader)).toMatch(/^Feb 28, 2001, 4:00/);
  expect(formatValue(field("boolean"), false, reader)).toBe("No");
  expect(formatValue(field("select", { options }), "b", reader)).toBe("Blue, dark");
  expect(
    formatValue(field("text", { translatable: true }), { en: "Hi", ar: "أهلا" }, { ...reader, locale: "ar" }),
  ).toBe("أهلا");
});

test.each([
  ["text", "integer", "123", 123, true],
  ["text", "integer", "00123", 123, false],
  ["text", "integer", "abc", null, false],
  ["integer", "text", 0, "0", true],
  ["decimal", "integer", 1.5, null, false],
  ["date", "datetime", "2026-01-01", "2025-12-31T11:00:00.000Z", true],
  ["datetime", "date", "2025-12-31T20:00:00.000Z", "2026-01-01", false],
  ["multi_select", "select", ["a", "b"], "a", false],
  ["select", "multi_select", "a, b", ["a, b"], true],
  ["image", "text", "file_1", null, false],
])("%s to %s turns %j into %j", (from, to, value, becomes, exact) => {
  expect(convertValue(value, field(from), field(to), workspace)).toEqual({ value: becomes, exact });
});

describe("patterns", () => {
  test("one that would backtrack for ever is answered", () => {
    expect(checkValue(field("long_text", { pattern: "(a+)+$" }), `${"a".repeat(5000)}!`, workspace).ok).toBe(false);
  });

  test.each(["(a)\\1", "(?=a)", "(", "(a{1000}){1000}", "a{999}b{999}c{999}"])(
    "%s is refused when the field is made",
    (pattern) => {
      expect(fieldInputSchema.safeParse({ key: "a", pattern }).success).toBe(false);
    },
  );
});

test("types are known by their usual spellings", () => {
  const spellings = [
    "long text",
    "longText",
    "textarea",
    "date-time",
    "DateTime",
    "multi-select",
    "multiselect",
    "auto-number",
    "number",
  ];
  const { fields } = collectionInputSchema.parse({
    key: "a",
    name: "A",
    fields: spellings.map((type) => ({ key: "a", type })),
  });
  expect(fields.map(({ type }) => type).join(" ")).toBe(
    "long_text long_text long_text datetime datetime multi_select multi_select auto_number decimal",
  );
});

test("a header becomes its lower-case words joined by underscores", () => {
  expect(["Staff ID", " E-mail (work) ", "नाम", "Año", "#"].map(keyFromLabel)).toEqual([
    "staff_id",
    "e_mail_work",
    "नाम",
    "año",
    "",
  ]);
});
