/** A file as the merge sees it. Printing a tree gives back its text, comments included. */
export interface Tree {
  /** Two nodes are merged part by part only if they have the same shape. */
  shape: string;
  /** What it is called among its siblings. */
  key: string;
  role?: Role;
  line: number;
  /** Its tokens and comments, which is all that counts as a change. */
  content: string;
  /** A token, with the spacing and comments around it. */
  token?: { before: string; text: string; after: string };
  children: Tree[];
  /** Whether children come and go by key, rather than standing in fixed places. */
  keyed?: boolean;
  separator?: string;
  /** A comment after the separator that follows it. */
  remark?: string;
}

/** A `field` is known anywhere in its file by its key, so it is followed when it has been moved. */
export type Role = "import" | "statement" | "field" | "item";

/** What to print in a node's place; null for nothing. */
export type Replacements = Map<Tree, Tree | null>;

/** Follows a line comment. It becomes a line break, unless what comes next begins with one. */
export const LINE_END = "\u2028";

export const squeeze = (text: string): string => text.replace(/\s+/g, " ").trim();

export function leaf(line: number, before: string, text: string, after = ""): Tree {
  const content = [squeeze(before), text, squeeze(after)].filter(Boolean).join(" ");
  return { shape: "token", key: text, line, content, token: { before, text, after }, children: [] };
}

export function branch(shape: string, line: number, children: Tree[], rest: Partial<Tree> = {}): Tree {
  const content = children.map((child) => `${child.content} ${squeeze(child.remark ?? "")}`.trim()).join(" ");
  return { shape, key: shape, line, content, children, ...rest };
}

export function descendantsOf(tree: Tree): Tree[] {
  return tree.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

function printNode(tree: Tree, replacements: Replacements): string {
  if (tree.token) return tree.token.before + tree.token.text + tree.token.after;
  const children = tree.children.flatMap((child) =>
    replacements.has(child) ? (replacements.get(child) ?? []) : child,
  );
  const texts = children.map((child, index) => {
    const text = printNode(child, replacements);
    const onOwnLine = child.role === "statement" && index > 0 && !/^\s*\n/.test(text);
    const separator = index < children.length - 1 ? (tree.separator ?? "") : "";
    return `${onOwnLine ? "\n" : ""}${text}${separator}${child.remark ?? ""}`;
  });
  return texts.join("");
}

export function print(tree: Tree, replacements: Replacements): string {
  return printNode(tree, replacements).replace(new RegExp(`${LINE_END}(?: *\\n)?`, "g"), "\n");
}
