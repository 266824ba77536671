import { type SourceFile, ts } from "ts-morph";
import { parseSource } from "../../kit/parse-source";

/** Whether an identifier is a variable's or a type's name, rather than a property's. */
function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const isProperty =
    ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isTypeElement(parent);
  return !isProperty || ts.isShorthandPropertyAssignment(parent) || parent.name !== node;
}

/** The names that a file's code declares or uses, apart from its imports. */
export function namesIn(source: SourceFile): Set<string> {
  const names = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || (ts.isExportDeclaration(node) && node.moduleSpecifier)) return;
    if (ts.isIdentifier(node) && isReference(node)) names.add(node.text);
    node.forEachChild(visit);
  }
  visit(source.compilerNode);
  return names;
}

function importsOf(source: SourceFile): Map<string, { from: string; text: string }> {
  const entries = source.getImportDeclarations().flatMap((declaration) =>
    declaration.getNamedImports().map((named) => {
      const text = `${declaration.isTypeOnly() ? "type " : ""}${named.getText()}`;
      return [named.compilerNode.name.text, { from: declaration.getModuleSpecifierValue(), text }] as const;
    }),
  );
  return new Map(entries);
}

/** Removes named imports that nothing uses, of those that `mayGo`. Without it the file is all generated, and they are sorted too. */
export function pruneImports(path: string, text: string, mayGo?: (name: string) => boolean): string {
  const source = parseSource(path, text);
  const used = namesIn(source);
  let pruned = text;
  for (const { compilerNode: declaration } of source.getImportDeclarations().reverse()) {
    const { name: byDefault, namedBindings: bindings } = declaration.importClause ?? {};
    if (!bindings || !ts.isNamedImports(bindings)) continue;
    const kept = bindings.elements.filter(({ name }) => used.has(name.text) || mayGo?.(name.text) === false);
    if (kept.length === bindings.elements.length && kept.length && mayGo) continue;
    if (!mayGo) kept.sort((a, b) => a.name.text.localeCompare(b.name.text, "en"));
    const clause = declaration.importClause;
    const onlyTypes = !byDefault && kept.every(({ isTypeOnly }) => isTypeOnly);
    const names = kept.map((element) => element.getText().replace(/^type /, onlyTypes ? "" : "$&"));
    const braces = `${onlyTypes && !clause?.isTypeOnly ? "type " : ""}{ ${names.join(", ")} }`;
    const [start, end, replacement] =
      kept.length || byDefault
        ? [bindings.getStart(), bindings.end, braces]
        : [declaration.getStart(), declaration.end + (text[declaration.end] === "\n" ? 1 : 0), ""];
    pruned = pruned.slice(0, start) + replacement + pruned.slice(end);
  }
  return pruned;
}

/** Gives merged code the imports that it uses from either side, and takes away the generated ones that it does not. */
export function settleImports(
  path: string,
  merged: string,
  sides: { base: string; ours: string; theirs: string },
): string {
  const [base, ours, theirs] = [sides.base, sides.ours, sides.theirs].map((text) => importsOf(parseSource(path, text)));
  const source = parseSource(path, merged);
  const [used, imported] = [namesIn(source), importsOf(source)];
  const isDeclared = (name: string): boolean =>
    Boolean(source.getVariableDeclaration(name) ?? source.getFunction(name));
  for (const [name, { from, text }] of new Map([...(theirs ?? []), ...(ours ?? [])])) {
    if (!used.has(name) || imported.has(name) || isDeclared(name)) continue;
    const existing = source.getImportDeclaration(
      (other) => other.getModuleSpecifierValue() === from && !other.isTypeOnly() && !other.getNamespaceImport(),
    );
    if (existing) existing.addNamedImport(text);
    else source.addImportDeclaration({ moduleSpecifier: from, namedImports: [text] });
  }
  return pruneImports(path, source.getFullText(), (name) => Boolean(base?.has(name) || theirs?.has(name)));
}
