import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isSafeLink, jsonForScript } from "@/lib/core/html";
import { escapeForShortcodes, parseShortcodes, stripTags, writeTag } from "@/lib/modules/shortcodes/schema";
import { htmlToText, sanitiseHtml } from "@/lib/platform/html";
import { parseHtml } from "@/lib/platform/html/parse";
import vectors from "./vectors.json";

const SEEDED = { seed: 20261219, numRuns: 500 };
const MB = 1024 * 1024;
const known = new Set(["a", "b", "box"]);
const parse = (text) => parseShortcodes(text, known);
const tag = (name, attributes = {}, children = null, positional = []) => ({
  tag: name,
  attributes,
  positional,
  children,
});
const soup = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((parts) => parts.join(""));

describe("the parser", () => {
  const asVector = (node) =>
    typeof node === "string"
      ? { text: node }
      : {
          tag: node.tag,
          attrs: node.attributes,
          positional: node.positional,
          children: node.children?.map(asVector) ?? null,
        };

  test.each(vectors)("reads: $name", ({ input, registered, tree }) => {
    expect(parseShortcodes(input, new Set(registered)).map(asVector)).toEqual(tree);
  });

  test.each([
    ["[a x=&quot;R &amp; D]&quot;&nbsp;y=&#39;2&#39;]", [tag("a", { x: "R & D]", y: "2" })]],
    ["[a x=“Year 7” y = 'z']", [tag("a", { x: "Year 7", y: "z" })]],
    ['[a x="say \\"hi\\"" y="C:\\new" x2=O\'Neil]', [tag("a", { x: 'say "hi"', y: "C:\\new", x2: "O'Neil" })]],
    ['[a x=1 X=2 y= z=""]', [tag("a", { x: "2", y: "", z: "" })]],
    ["[a x=/ /]", [tag("a", { x: "/" })]],
    ["[a][b][/a][/b]", [tag("a", {}, [tag("b")]), "[/b]"]],
    ["[a]x[/A] [A]", [tag("a", {}, ["x"]), " [A]"]],
    ["[[a]]x[[/a]]", ["[a]x[/a]"]],
    ["[[a]x[/a] [b]]", ["[", tag("a", {}, ["x"]), " ", tag("b"), "]"]],
    ['[a x="never ends] [b]', ['[a x="never ends] ', tag("b")]],
    ["[aé] &#91;a&#93;", ["[aé] &#91;a&#93;"]],
  ])("reads %s", (text, tree) => expect(parse(text)).toEqual(tree));

  test("an attribute named __proto__ is only an attribute", () => {
    expect(Object.entries(parse("[a __proto__=x]")[0].attributes)).toEqual([["__proto__", "x"]]);
  });

  test("stripping takes a tag with what it encloses, and keeps escapes and unknown brackets", () => {
    expect(stripTags("One[a x=1] [box]two [b][/box][[a]] [3]", known)).toBe("One [a] [3]");
  });

  test("takes 50 levels and 1 MB, and refuses more", () => {
    const nested = (levels) => "[a]".repeat(levels) + "[/a]".repeat(levels);
    expect(parse(nested(50))).toHaveLength(1);
    expect(() => parse(nested(51))).toThrow("more than 50 levels");
    expect(() => parse(nested(100_000))).toThrow("more than 50 levels");
    expect(parse("[a]".repeat(60))).toHaveLength(60);
    expect(parse("x".repeat(MB))).toHaveLength(1);
    expect(() => parse("x".repeat(MB + 1))).toThrow("larger than 1 MB");
    expect(() => parse("é".repeat(MB / 2 + 1))).toThrow("larger than 1 MB");
  });

  // Read in quadratic time, any one of these would outlast the test by hours.
  test.each(["[", "]", "[a ", '[a "', '[a "[a \'" ', "[a “", "[a x=&quot;", "[/a]", "[[a", "[a \\"])(
    "leaves a megabyte of %s as it is",
    (unit) => {
      const text = unit.repeat(Math.floor(MB / Buffer.byteLength(unit)));
      expect(parse(text).join("") === text).toBe(true);
    },
  );

  test("any tree that is written out is read back", () => {
    const words = fc.stringMatching(/^[a-z "'=/]{1,8}$/);
    const values = fc.dictionary(fc.stringMatching(/^[a-z][a-z-]{0,4}$/), fc.stringMatching(/^[a-z "'[\]\\/=]{0,8}$/), {
      noNullPrototype: true,
    });
    const { nodes } = fc.letrec((tie) => ({
      node: fc.record({
        tag: fc.constantFrom(...known),
        attributes: values,
        positional: fc.constant([]),
        children: fc.oneof({ maxDepth: 4 }, fc.constant(null), tie("nodes")),
      }),
      nodes: fc.array(fc.tuple(words, tie("node")), { maxLength: 3 }).map((pairs) => pairs.flat()),
    }));
    const write = (node) => {
      if (typeof node === "string") return node;
      const written = writeTag(node.tag, Object.entries(node.attributes), node.children?.map(write).join(""));
      return node.children ? written : `${written.slice(0, -1)} /]`;
    };
    fc.assert(
      fc.property(nodes, (tree) => void expect(parse(tree.map(write).join(""))).toEqual(tree)),
      SEEDED,
    );
  });

  const pieces = ["[", "]", "[a", "[b]", "[/a]", "[/b]", "/", " ", '"', "'", "=", "\\", "x", "&quot;", "“", "”", "&"];

  test("an escaped value makes no tag, and arrives whole in an attribute", () => {
    const check = (value) => {
      const escaped = escapeForShortcodes(value);
      expect(parse(`(${escaped})`)).toEqual([`(${escaped})`]);
      expect(htmlToText(`(${escaped})`)).toBe(`(${value})`.replace(/ +/g, " "));
      for (const quote of ['"', "'", "&quot;", "&#39;"]) {
        expect(parse(`[a v=${quote}${escaped}${quote}]`)).toEqual([tag("a", { v: value })]);
      }
    };
    fc.assert(fc.property(soup(pieces), check), SEEDED);
  });

  test("fuzzed text never fails, is untouched without tags, and gains nothing when stripped", () => {
    const check = (text) => {
      expect(parseShortcodes(text, new Set()).join("")).toBe(text);
      let at = 0;
      for (const character of stripTags(text, known)) expect((at = text.indexOf(character, at) + 1)).toBeGreaterThan(0);
    };
    fc.assert(fc.property(soup(pieces), check), { ...SEEDED, numRuns: 5000 });
  });
});

describe("the sanitiser", () => {
  test.each([
    ['<p class="a b" onclick="x()">Hi<script>x()</script></p>', '<p class="a b">Hi</p>'],
    ['<a href="java&#9;script:x()">a</a><a href=" JAVASCRIPT:x()">b</a>', "<a>a</a><a>b</a>"],
    [
      '<a href=" HTTPS://e.example" target=_blank rel=opener>a</a>',
      '<a href="https://e.example" target="_blank" rel="noopener">a</a>',
    ],
    ['<img src="data:text/html,x" onerror=x()>', '<img alt="">'],
    ['<iframe src="/admin">x</iframe><form action=/x><input name=a><button>Go</button></form>', "Go"],
    [
      "<svg><style><img src=x onerror=x()></style></svg><!-- c --><base href=//e.example><meta>",
      '<img src="x" alt="">',
    ],
    [
      '<i style="color: red;position:fixed;background:url(//e.example);width:e\\78pression(1)">a</i>',
      '<i style="color: red">a</i>',
    ],
    ['<i id="__next_f" name=x>a</i><i id=top data-x=1>b</i>', '<i>a</i><i id="top" data-x="1">b</i>'],
    ['<i title="</i><b>">1 < 2 > "0" &amp;</i></div>', '<i title="&lt;/i&gt;&lt;b&gt;">1 &lt; 2 &gt; "0" &amp;</i>'],
  ])("cleans %s", (html, clean) => expect(sanitiseHtml(html)).toBe(clean));

  test("fuzzed markup leaves nothing that runs, however often it is read again", () => {
    const tags = "svg math mtext table td style noscript select form a p b template script title".split(" ");
    const pieces = [...tags.flatMap((name) => [`<${name}>`, `</${name}>`]), "<img src=x onerror=x()>", '<a title="'];
    pieces.push('">', "<!--", "-->", "<a href=javascript:x()>", "<", ">", "x");
    const elements = (node) =>
      (node.children ?? []).flatMap((child) => (child.tagName ? [child, ...elements(child)] : []));
    const check = (html) => {
      for (const { tagName, properties } of elements(parseHtml(sanitiseHtml(html)))) {
        expect(tagName).toMatch(/^(table|tbody|tr|td|a|p|b|img)$/);
        expect(["title", "src", "alt"]).toEqual(expect.arrayContaining(Object.keys(properties)));
      }
    };
    fc.assert(fc.property(soup(pieces), check), { ...SEEDED, numRuns: 1500 });
  });

  test("refuses HTML that would take too long to read", () => {
    const attributes = (count) => `<i ${Array.from({ length: count }, (_, index) => `a${index}`).join(" ")}>`;
    expect(sanitiseHtml("<div>".repeat(256))).toContain("</div>");
    expect(() => sanitiseHtml("<div>".repeat(257))).toThrow("more than 256 elements deep");
    expect(sanitiseHtml(attributes(100))).toBe("<i></i>");
    expect(() => sanitiseHtml(attributes(101))).toThrow("more than 100 attributes");
    expect(sanitiseHtml(`<unknown>${"<br>".repeat(199_999)}`)).toHaveLength(4 * 199_999);
    expect(() => sanitiseHtml("<br>".repeat(200_001))).toThrow("more than 200,000 elements");
  });

  test("gives the words of HTML, JSON that cannot end its script, and a verdict on links", () => {
    expect(htmlToText("<h2>A&amp;B</h2><p>on<b>e</b><br>two</p><script>x</script>")).toBe("A&B one two");
    const json = jsonForScript({ a: "</script><!--\u2028" });
    expect([JSON.parse(json).a, /[<>\u2028]/.test(json)]).toEqual(["</script><!--\u2028", false]);
    const links = ["/a", "#a", "tel:1", "https://e.example", "java\tscript:x", "\u0001javascript:x", "data:,x"];
    expect([...links, "blob:https://relative.invalid/x"].filter((link) => isSafeLink(link))).toEqual(links.slice(0, 4));
  });
});
