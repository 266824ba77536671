import fc from "fast-check";
import { expect, test } from "vitest";
import { fillTokens, parseTokens, renameTokens } from "@/lib/core/tokens";

const VALUES = {
  first: "Zoë",
  last: "van Dijk",
  "department.name": "R&D",
  الاسم: "محمد",
  born: { date: "2009-03-01" },
  seen: { date: "2026-01-01T02:30:00Z" },
  tricky: "{first}",
};
const fill = (text, escape?) =>
  fillTokens(parseTokens(text), (path) => VALUES[path], { locale: "en-GB", timeZone: "America/New_York" }, escape);

test.each([
  ["{first} {last}", "Zoë van Dijk"],
  ["{ first }, {department.name}, {الاسم}", "Zoë, R&D, محمد"],
  ["{last|upper} {first|lower} {last|initials|upper}", "VAN DIJK zoë VD"],
  ["{title|default:No title: yet}{first|default:x}", "No title: yetZoë"],
  ["{born} / {born|date:long} / {born|date:DD.MM.YY}", "1 Mar 2009 / 1 March 2009 / 01.03.09"],
  ["{seen|date:ddd D MMMM YYYY HH:mm}", "Wed 31 December 2025 21:30"],
  ["{first|date:YYYY}{left|date:YYYY|default:still here}", "Zoëstill here"],
  ['{"id":"{first}","more":{"a":1}} {} {{first}}', '{"id":"Zoë","more":{"a":1}} {} {first}'],
  ["{tricky}", "{first}"],
])("%s is filled in as %s", (text, expected) => {
  expect(fill(text)).toBe(expected);
});

test("values are escaped for markup, and the template's own words are not", () => {
  expect(fill("<b>{department.name}</b>", (text) => text.replace("&", "&amp;"))).toBe("<b>R&amp;D</b>");
});

test("renaming fields there and back changes nothing that is printed", () => {
  const pieces = fc.constantFrom("{", "}", "{first}", "{{first}}", "{born|date:YYYY}", "|", "last", " ", ":");
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      const stored = renameTokens(parts.join(""), (path) => `id_${path}`);
      expect(fill(renameTokens(stored, (path) => path.slice(3)))).toBe(fill(parts.join("")));
    }),
  );
});
