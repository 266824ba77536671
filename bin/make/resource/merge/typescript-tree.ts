import { ts } from "ts-morph";
import { parseSource } from "../../kit/parse-source";
import { branch, leaf, LINE_END, type Tree } from "./tree";
import { identify, shapeOf } from "./typescript-keys";

const { SyntaxKind } = ts;

/** Lists whose members have names. Others, such as a call's arguments, go by position. */
const KEYED = new Set([
  ...[SyntaxKind.SourceFile, SyntaxKind.Block, SyntaxKind.NamedImports, SyntaxKind.NamedExports],
  ...[SyntaxKind.ObjectLiteralExpression, SyntaxKind.ArrayLiteralExpression, SyntaxKind.ObjectBindingPattern],
  ...[SyntaxKind.JsxAttributes, SyntaxKind.JsxElement, SyntaxKind.JsxFragment, SyntaxKind.InterfaceDeclaration],
]);
const WITH_COMMAS = new Set([
  ...[SyntaxKind.NamedImports, SyntaxKind.NamedExports, SyntaxKind.CallExpression],
  ...[SyntaxKind.ObjectLiteralExpression, SyntaxKind.ArrayLiteralExpression, SyntaxKind.ObjectBindingPattern],
]);
/** A comment that ends its line belongs to what is before it. */
const REMARK = /(?:[ \t]*\/\*[^\n]*?\*\/)*[ \t]*(?:\/\/[^\n]*|(?<=\*\/))(?=\n)/y;

function isSpacing(node: ts.Node): boolean {
  return ts.isJSDoc(node) || (ts.isJsxText(node) && !node.text.trim());
}

export function typescriptTree(path: string, text: string): Tree {
  const source = parseSource(path, text).compilerNode;
  const lineOf = (node: ts.Node): number => source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1;
  let read = 0;

  function token(node: ts.Node): Tree {
    const start = Math.max(read, ts.isJsxText(node) ? node.pos : node.getStart(source));
    REMARK.lastIndex = node.end;
    // In JSX, two slashes after a tag are text.
    const inMarkup = node.kind === SyntaxKind.GreaterThanToken || (node.parent && ts.isJsxExpression(node.parent));
    const after = inMarkup ? "" : (REMARK.exec(text)?.[0] ?? "");
    const before = text.slice(read, start);
    read = node.end + after.length;
    return leaf(lineOf(node), before, text.slice(start, node.end), after && after + LINE_END);
  }

  function list(node: ts.Node, parent: ts.Node): Tree {
    const separator = WITH_COMMAS.has(parent.kind) ? "," : undefined;
    const members: Tree[] = [];
    for (const child of node.getChildren(source).filter((other) => !isSpacing(other))) {
      const tree = convert(child, parent);
      const last = members.at(-1);
      if (!separator || child.kind !== SyntaxKind.CommaToken) members.push({ ...tree, ...identify(child) });
      else if (last) last.remark = `${tree.token?.before}${tree.token?.after}`;
    }
    return branch("list", lineOf(parent), members, { keyed: KEYED.has(parent.kind), separator });
  }

  function convert(node: ts.Node, parent: ts.Node): Tree {
    if (node.kind === SyntaxKind.SyntaxList) return list(node, parent);
    if (ts.isToken(node)) return token(node);
    const children = node.getChildren(source).filter((child) => !isSpacing(child));
    return branch(
      shapeOf(node),
      lineOf(node),
      children.map((child) => convert(child, node)),
    );
  }

  return convert(source, source);
}
