import { readdirSync, readFileSync } from "node:fs";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { describe, expect, test } from "vitest";
import { bundled } from "@/content/messages";
import { customMessages } from "@/content/messages/custom";
import { acceptedLanguage, LANGUAGES, languageOf } from "@/lib/core/languages";
import { gapsIn, msg, translate, withFallback } from "@/lib/core/messages";

const PARTS = readdirSync("content/messages/en").flatMap((file) => (file.endsWith(".json") ? file.slice(0, -5) : []));
const TRANSLATIONS = LANGUAGES.filter((language) => language !== "en");

function flatten(tree, path): [string, string][] {
  if (typeof tree === "string") return [[path, tree]];
  return Object.entries(tree).flatMap(([name, inner]) => flatten(inner, `${path}.${name}`));
}

function elementsOf(elements) {
  return elements.flatMap((element) => [
    element,
    ...elementsOf(element.children ?? []),
    ...Object.values(element.options ?? {}).flatMap(({ value }) => elementsOf(value)),
  ]);
}

/** What a message needs from its caller, and the choices that it makes on each value. */
function signatureOf(message) {
  const needs = elementsOf(parse(message)).flatMap(({ type, value, options }) => {
    if (type === TYPE.literal || type === TYPE.pound) return [];
    if (type === TYPE.tag) return `<${value}>`;
    return [`{${value}}`, ...(type === TYPE.select ? Object.keys(options).map((option) => `${value}=${option}`) : [])];
  });
  return [...new Set(needs)].sort();
}

/** A plural with only `other` and exact numbers has no word that agrees with its count, so it needs no forms. */
function missingForms(message, language) {
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  const exact = { zero: "=0", one: "=1", two: "=2" };
  return elementsOf(parse(message))
    .filter(({ type, pluralType }) => type === TYPE.plural && pluralType === "cardinal")
    .filter(({ options }) => Object.keys(options).some((option) => option !== "other" && !option.startsWith("=")))
    .flatMap(({ options }) => forms.filter((form) => !(form in options) && !(exact[form] in options)));
}

function faultsOf(english, translated, language) {
  const [source, target] = [new Map(english), new Map(translated)];
  const faults = [...target.keys()].filter((key) => !source.has(key)).map((key) => `${key} is stray`);
  for (const [key, original] of source) {
    const message = target.get(key);
    if (message === undefined || (original && !message)) {
      faults.push(`${key} is missing`);
      continue;
    }
    try {
      const [wanted, given] = [original, message].map((text) => signatureOf(text).join(" "));
      if (wanted !== given) faults.push(`${key} uses "${given}", not "${wanted}"`);
      const forms = missingForms(message, language);
      if (forms.length) faults.push(`${key} lacks the forms ${forms.join(", ")}`);
    } catch (error) {
      faults.push(`${key} is not valid ICU: ${error.message}`);
    }
  }
  return faults;
}

describe.each(TRANSLATIONS)("the %s catalogue", (language) => {
  test.each(PARTS)("%s has every key, no other, and the same arguments and tags", (part) => {
    const [english, translated] = ["en", language].map((name) => flatten(bundled[name][part] ?? {}, part));
    expect(faultsOf(english, translated, language)).toEqual([]);
  });
});

test.each(LANGUAGES)("the %s index lists each file of its folder under that file's name", (language) => {
  const folder = `content/messages/${language}`;
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
  const parts = files.map((file) => [file.slice(0, -5), JSON.parse(readFileSync(`${folder}/${file}`, "utf8"))]);
  expect(bundled[language]).toEqual({ ...Object.fromEntries(parts), ...customMessages });
});

test.each([
  ["a", "Hello", undefined, "a is missing"],
  ["b", undefined, "مرحبًا", "b is stray"],
  ["c", "Hello {name}", "مرحبًا {nom}", 'c uses "{nom}", not "{name}"'],
  ["d", "<link>Go</link>", "اذهب", 'd uses "", not "<link>"'],
  ["e", "{k, select, a {A} other {B}}", "{k, select, other {ب}}", 'e uses "k=other {k}", not "k=a k=other {k}"'],
  ["f", "{n, number} rows", "{n, plural, =0 {لا} one {صف} other {# صف}}", expect.stringMatching(/two.*few|few.*two/)],
  ["g", "Hello", "مرحبًا {", expect.stringContaining("g is not valid ICU")],
])("the comparison notices fault %s", (key, english, arabic, fault) => {
  const entries = (message) => (message === undefined ? [] : [[key, message]]);
  expect(faultsOf(entries(english), entries(arabic), "ar")).toEqual([fault]);
});

test("Arabic counts agree with their nouns", () => {
  const cards = (count) => translate(msg("batches.card_count", { count }), "ar");
  expect([1, 2, 3, 11, 100].map(cards)).toEqual(["بطاقة واحدة", "بطاقتان", "3 بطاقات", "11 بطاقة", "100 بطاقة"]);
});

test("what a catalogue lacks is shown in English", () => {
  const english = { a: "A", part: { b: "B", c: "C" }, later: { d: "D" } };
  const arabic = { a: "أ", part: { b: "ب" } };
  const gaps = gapsIn(arabic, english);
  expect(gaps).toEqual({ part: { c: "C" }, later: { d: "D" } });
  expect(withFallback(arabic, gaps)).toEqual({ a: "أ", part: { b: "ب", c: "C" }, later: { d: "D" } });
  expect(["ar-EG", "fr"].map((locale) => translate(msg("ui.cancel"), locale))).toEqual(["إلغاء", "Cancel"]);
});

test.each([
  ["ar-EG,ar;q=0.9,en;q=0.8", "ar"],
  ["fr-FR, en;q=0.5, AR;q=0.7", "ar"],
  ["en-GB,ar", "en"],
  ["ar;q=0,en;q=0.1", "en"],
  ["fr, *;q=0.5", undefined],
  ["ar;q=x,;;,", undefined],
  [null, undefined],
])("a browser that asks for %s gets %s", (header, language) => {
  expect(acceptedLanguage(header)).toBe(language);
  expect(languageOf(language)).toBe(language);
});
