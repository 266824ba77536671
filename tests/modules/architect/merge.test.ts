import { expect, test } from "vitest";
import { Draft } from "@/bin/make/kit/draft";
import { mergeFile } from "@/bin/make/resource/merge/merge-file";
import { formatFile } from "@/bin/make/resource/render";

const draft = new Draft(".");
const renames = new Map([["title", "name"]]);

async function merge(path, ...sides) {
  const [base, ours, theirs] = await Promise.all(sides.map((text) => formatFile(draft, path, text)));
  return mergeFile(draft, path, { base, ours, theirs }, renames);
}

const object = (entries) => `export const s = z.object({\n${entries}\n});`;
const jsx = (children) => `const f = <Form>${children}</Form>;`;
const model = (lines) => `model A {\n${lines}\n\n  @@map("a")\n}`;

// What was generated, the developer's file, what is generated now, and the result.
test.each([
  [
    "keeps an added entry beside a generated one",
    "a.ts",
    object("a: 1"),
    object("a: 1, mine: 2"),
    object("a: 1, b: 3"),
    object("a: 1, mine: 2, b: 3"),
  ],
  [
    "removes a dropped column's entry",
    "a.ts",
    object("a: 1, b: 2"),
    object("a: 5, b: 2"),
    object("a: 1"),
    object("a: 5"),
  ],
  ["keeps a deleted entry deleted", "a.ts", object("a: 1, b: 2"), object("a: 1"), object("a: 1, b: 3"), object("a: 1")],
  [
    "keeps the developer's order",
    "a.ts",
    object("a: 1, b: 2"),
    object("b: 2, a: 1"),
    object("a: 1, b: 2, c: 3"),
    object("b: 2, c: 3, a: 1"),
  ],
  [
    "carries edits and comments over a rename",
    "a.ts",
    object("title: z.max(9), b: 2"),
    object("/** Mine. */\ntitle: z.max(5), // Why.\nb: 2, // Last."),
    object("name: z.max(9), c: 1, b: 2, d: 4"),
    object("/** Mine. */\nname: z.max(5), // Why.\nc: 1,\nb: 2, // Last.\nd: 4"),
  ],
  [
    "finds generated code inside a further call",
    "a.ts",
    "const s = z.object({ a: z.min(1) });",
    "const s = z.object({ a: z.min(1).other(1) }).refine(f);",
    "const s = z.object({ a: z.min(2), b: 1 });",
    "const s = z.object({ a: z.min(2).other(1), b: 1 }).refine(f);",
  ],
  [
    "makes an edited rule optional",
    "a.ts",
    object("a: z.max(9)"),
    object("a: z.max(5)"),
    object("a: z.max(9).nullish()"),
    object("a: z.max(5).nullish()"),
  ],
  [
    "keeps an import that only the developer still uses, and drops one that nobody does",
    "a.ts",
    'import { a, b, c } from "x";\nconst s = [a, b, c];',
    'import { own } from "y";\nimport { a, b, c } from "x";\nconst s = [a, b, c];\nfunction mine() { return own(b); }',
    'import { a, d } from "x";\nconst s = [a, d];',
    'import { own } from "y";\nimport { a, d, b } from "x";\nconst s = [a, d];\nfunction mine() { return own(b); }',
  ],
  [
    "puts a new statement among the developer's",
    "a.ts",
    "async function f() { await find(); return done(); }",
    "async function f() { await find(); if (x) throw y; return done(); }",
    "async function f() { await check(); await find(); return done(); }",
    "async function f() { await check(); await find(); if (x) throw y; return done(); }",
  ],
  [
    "follows fields that were moved",
    "a.tsx",
    jsx('<Text name="title" /><Text name="old" /><Text name="b" />'),
    jsx('<div>See http://x <Text name="title" wide /><Text name="old" /></div><Text name="b" />'),
    jsx('<Text name="name" /><Text name="b" /><Text name="c" />'),
    jsx('<div>See http://x <Text name="name" wide /></div><Text name="b" /><Text name="c" />'),
  ],
  [
    "keeps reworded messages",
    "a.json",
    '{"title": "Kits", "fields": {"title": "Title", "b": "B"}}',
    '{"title": "Outfits", "mine": "Mine", "fields": {"title": "Title", "b": "Bee"}}',
    '{"title": "Kits", "fields": {"name": "Name", "b": "B"}}',
    '{"title": "Outfits", "mine": "Mine", "fields": {"name": "Name", "b": "Bee"}}',
  ],
  [
    "keeps a model's own fields and notes",
    "a.prisma",
    model("title String\nold Int"),
    model("  /// Mine.\ntitle String @db.VarChar(9)\nold Int\nmine Int"),
    model("name String\nadded_later Boolean"),
    model("  /// Mine.\nname String @db.VarChar(9)\nmine Int\nadded_later Boolean"),
  ],
])("merging %s", async (_name, path, base, ours, theirs, expected) => {
  expect(await merge(path, base, ours, theirs)).toEqual({
    text: await formatFile(draft, path, expected),
    conflicts: [],
  });
});

test.each([
  ["both_changed", object("a: z.max(9)"), object("a: z.max(5)"), object("a: z.max(7)"), 2],
  ["both_changed", object("a: z.min(1).max(9)"), object("a: z.min(1).max(5)"), object("a: z.max(9).nullish()"), 2],
  ["removed", object("a: 1, b: 2"), object("a: 1, b: 5"), object("a: 1"), 3],
  ["both_added", object("a: 1"), object("a: 1, b: 5"), object("a: 1, b: 2"), 3],
  ["missing", "const a = 1;\nconst s = [1];", "const a = 1;", "const a = 1;\nconst s = [1, 2];", 1],
])("a %s conflict is reported at its line", async (kind, base, ours, theirs, line) => {
  expect((await merge("a.ts", base, ours, theirs)).conflicts).toEqual([{ kind, line }]);
});

test("a file with a syntax error is not merged, and one saved on Windows is", async () => {
  const [base, theirs] = ["const s = [1];\n", "const s = [1, 2];\n"];
  const mergeInto = (ours) => mergeFile(draft, "a.ts", { base, ours, theirs }, renames);
  expect((await mergeInto(`${base}const = ;\n`)).conflicts).toEqual([{ kind: "unreadable", line: 2 }]);
  expect((await mergeInto("\uFEFFconst s = [1]; // Mine.\r\n")).text).toBe("const s = [1, 2]; // Mine.\n");
});
