import { branch, leaf, squeeze, type Tree } from "./tree";

/** For Prisma, whose lines are known by their first word, and for Markdown, whose lines are known by their text. */
export function lineTree(text: string, isPrisma: boolean): Tree {
  const lines: Tree[] = [];
  let before = "";
  let block = "";
  for (const [index, line] of text.split("\n").entries()) {
    const number = index + 1;
    if (!line.trim() || (isPrisma && /^\s*\/\//.test(line))) {
      before += `\n${line}`;
      continue;
    }
    block = /^(?:model|enum) (\w+)/.exec(line)?.[1] ?? block;
    const [, name, rest = ""] = (isPrisma && /^\s+(\w+)\s+(.*)$/.exec(line)) || [];
    const parts = name
      ? [leaf(number, `${before}\n  `, name), leaf(number, " ", rest.replace(/^(\S+)\s+/, "$1 "))]
      : [leaf(number, `${before}\n`, line)];
    lines.push(
      branch("line", number, parts, { key: `${block}.${name ?? squeeze(line)}`, role: isPrisma ? undefined : "item" }),
    );
    before = "";
  }
  return branch("file", 1, [branch("list", 1, lines, { keyed: true }), leaf(1, before, "")]);
}
