import { test } from "vitest";
import { parseShortcodes } from "@/lib/modules/shortcodes/schema";
import { sanitiseHtml } from "@/lib/platform/html";
import { medians, quick, timed } from "./support/measure";
import { figure, target } from "./support/report";

const LARGE = quick ? 100_000 : 1_000_000;
const known = new Set(["a", "box"]);
const parse = (text) => parseShortcodes(text, known);

const CASES = [
  ["Parsing ordinary tags", parse, 'Some words [box tone="info"]around [a 1 /][/box]. '],
  ["Parsing unclosed tags", parse, "[a]"],
  ["Parsing unfinished tags", parse, '[a "[a \'" '],
  ["Sanitising paragraphs", sanitiseHtml, '<p>Some words, <a href="/a" onclick="x()">a link</a> and more words.</p>'],
] as const;

test.each(CASES)("%s takes time in proportion to the text", async (label, work, unit) => {
  const run = (length) => {
    const text = unit.repeat(length / unit.length);
    return () => timed(async () => work(text));
  };
  const { small, large } = await medians({ small: run(LARGE / 10), large: run(LARGE) }, { warmUp: 1 });
  figure(`${label}, ${LARGE / 1000} kB`, large, "ms");
  // In quadratic time it would be 10.
  target(`${label}: time for each byte, against a tenth of the text`, large / small / 10, { atMost: 3 });
});
