import { type ArrayLiteralExpression, Node, type ObjectLiteralExpression, type SourceFile } from "ts-morph";
import { SetupError } from "@/lib/platform/env";
import type { Draft } from "./draft";
import { parseSource } from "./parse-source";
import type { Registration } from "./scaffold";

type List = ArrayLiteralExpression | ObjectLiteralExpression;

const isList = (node: Node): node is List =>
  Node.isArrayLiteralExpression(node) || Node.isObjectLiteralExpression(node);

function open(draft: Draft, { file, list: name }: Registration): { source: SourceFile; list: List } {
  const source = parseSource(file, draft.read(file) ?? "");
  const value = source.getVariableDeclaration(name)?.getInitializer();
  const list = value && (isList(value) ? value : value.getFirstDescendant(isList));
  if (!list) throw new SetupError(`${file} has no list named ${name} to add to. Nothing was written.`);
  return { source, list };
}

function importOf(source: SourceFile, from: string) {
  return source.getImportDeclaration((declaration) => declaration.getModuleSpecifierValue() === from);
}

export function isRegistered(draft: Draft, { file, from }: Registration): boolean {
  return importOf(parseSource(file, draft.read(file) ?? ""), from) !== undefined;
}

export async function register(draft: Draft, registration: Registration): Promise<void> {
  const { file, symbol, from, key, exported, isDefault } = registration;
  const { source, list } = open(draft, registration);
  const imported = source.getImportDeclarations().flatMap((declaration) => declaration.getNamedImports());
  if (source.getVariableDeclaration(symbol) || imported.some((name) => name.getName() === symbol)) {
    throw new SetupError(`${file} already uses the name ${symbol}. Nothing was written.`);
  }
  if (Node.isArrayLiteralExpression(list)) list.addElement(symbol);
  else if (key === undefined || key === symbol) list.addShorthandPropertyAssignment({ name: symbol });
  else list.addPropertyAssignment({ name: JSON.stringify(key), initializer: symbol });
  source.addImportDeclaration({
    moduleSpecifier: from,
    ...(isDefault ? { defaultImport: symbol } : { namedImports: [symbol] }),
  });
  if (exported) source.addExportDeclaration({ namedExports: [symbol] });
  draft.write(file, await draft.format(file, source.getFullText()));
}

export async function unregister(draft: Draft, registration: Registration): Promise<void> {
  const { file, symbol, from } = registration;
  const { source, list } = open(draft, registration);
  const isEntry = (node: Node) => node.getLastToken().getText() === symbol;
  if (Node.isObjectLiteralExpression(list)) list.getProperties().find(isEntry)?.remove();
  else {
    const element = list.getElements().find((node) => node.getText() === symbol);
    if (element) list.removeElement(element);
  }
  importOf(source, from)?.remove();
  draft.write(file, await draft.format(file, source.getFullText()));
}
