import { ts } from "ts-morph";
import type { Role } from "./tree";

const NAMING_PROPERTIES = ["key", "name", "label"];

function calleeOf(node: ts.Expression): string {
  if (ts.isCallExpression(node)) return `${calleeOf(node.expression)}()`;
  if (ts.isPropertyAccessExpression(node)) return `${calleeOf(node.expression)}.${node.name.text}`;
  return ts.isIdentifier(node) ? node.text : "";
}

/** A chain of calls is told by its names: the arguments of `min()` must never be merged into `max()`. */
export function shapeOf(node: ts.Node): string {
  if (ts.isCallExpression(node)) return calleeOf(node);
  if (ts.isJsxElement(node)) return `<${node.openingElement.tagName.getText()}>`;
  return `#${node.kind}`;
}

function nameOf(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && (ts.isStringLiteral(name) ? name.text : name.getText());
}

function statementKey(node: ts.Statement): string {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(nameOf).join();
  if (ts.isExportDeclaration(node)) return `=${node.moduleSpecifier?.getText() ?? ""}`;
  if (!ts.isExpressionStatement(node)) return nameOf(node) ?? `#${node.kind}`;
  const expression = ts.isAwaitExpression(node.expression) ? node.expression.expression : node.expression;
  const [first] = ts.isCallExpression(expression) ? expression.arguments : [];
  return `${shapeOf(expression)}${first && ts.isStringLiteral(first) ? first.text : ""}`;
}

/** What tells a member of a list from its siblings, whatever else about it has been edited. */
export function identify(node: ts.Node): { key: string; role?: Role } {
  if (ts.isImportDeclaration(node)) return { key: node.moduleSpecifier.getText(), role: "import" };
  if (ts.isImportSpecifier(node)) return { key: node.name.text, role: "import" };
  if (ts.isStatement(node)) return { key: statementKey(node), role: "statement" };
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)) {
    const { attributes, tagName } = ts.isJsxElement(node) ? node.openingElement : node;
    const name = attributes.properties.find((attribute) => nameOf(attribute) === "name");
    return name
      ? { key: `<${name.getLastToken()?.getText()}>`, role: "field" }
      : { key: `#${tagName.getText()}`, role: "item" };
  }
  if (ts.isObjectLiteralExpression(node)) {
    const [naming] = NAMING_PROPERTIES.flatMap((name) =>
      node.properties.filter((property) => nameOf(property) === name),
    );
    return {
      key: naming && ts.isPropertyAssignment(naming) ? `{${naming.initializer.getText()}}` : "#{}",
      role: "item",
    };
  }
  if (ts.isObjectLiteralElement(node) || ts.isTypeElement(node) || ts.isBindingElement(node)) {
    return { key: nameOf(node) ?? node.getText() };
  }
  return ts.isLiteralExpression(node) || ts.isIdentifier(node) || ts.isExportSpecifier(node)
    ? { key: node.getText() }
    : { key: `#${shapeOf(node)}`, role: "item" };
}
