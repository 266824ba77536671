import { NOW } from "@/lib/modules/architect/schema";
import { indexesOf, plainNumber } from "../migration/table";
import { placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, when } from "./code";

const IDS = {
  ulid: "String @id @default(ulid())",
  uuid: "String @id @default(uuid(7))",
  serial: "Int @id @default(autoincrement())",
};
const INSTANT = "@db.Timestamptz(3)";
const TYPES: Partial<Record<ResourceColumn["type"], [string, string?]>> = {
  integer: ["Int"],
  big_integer: ["BigInt"],
  decimal: ["Decimal"],
  boolean: ["Boolean"],
  date: ["DateTime", "@db.Date"],
  datetime: ["DateTime", INSTANT],
  json: ["Json"],
};

function defaultOf({ type, default: value }: ResourceColumn): string {
  if (type === "json") return literal(JSON.stringify(value));
  if (type === "date" || type === "datetime") return value === NOW ? "now()" : literal(new Date(String(value)));
  return typeof value === "number" ? plainNumber(value) : literal(value);
}

function fieldOf(column: ResourceColumn): string {
  const [type, native = ""] =
    column.target?.blueprint.id_type === "serial" ? ["Int"] : (TYPES[column.type] ?? ["String"]);
  const given = column.default === undefined ? "" : `@default(${defaultOf(column)}) `;
  return `${column.name} ${type}${when(column.nullable, "?")} ${given}${native}`;
}

/** Lines up each run of fields, as `prisma format` does. */
export function formatPrisma(text: string): string {
  const FIELD = /^\s*(?!model |enum )(\w+)\s+(\S+)\s*(.*)$/;
  const runs = text.trim().split(/\n\s*\n/);
  const aligned = runs.map((run) => {
    const lines = run.split("\n").map((line) => ({ line, parts: FIELD.exec(line) }));
    const width = (part: number): number => Math.max(...lines.map(({ parts }) => parts?.[part]?.length ?? 0));
    return lines.map(({ line, parts }) => {
      const [, name = "", type = "", rest] = parts ?? [];
      return (parts ? `  ${name.padEnd(width(1))} ${type.padEnd(width(2))} ${rest}` : line).trimEnd();
    });
  });
  return `${aligned.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

export function prismaModel(resource: Resource): Files {
  const { model, sqlTable, columns, blueprint } = resource;
  const fields = [
    `id ${IDS[blueprint.id_type]}`,
    `workspace_id String @default(dbgenerated("current_workspace()"))`,
    ...columns.map(fieldOf),
    `created_at DateTime @default(now()) ${INSTANT}`,
    `updated_at DateTime @default(now()) ${INSTANT}`,
    when(blueprint.soft_deletes, `deleted_at DateTime? ${INSTANT}`),
  ];
  const indexes = each(indexesOf(resource), ({ name, column, unique, shortened }) => {
    return `  @@${unique ? "unique" : "index"}([workspace_id, ${column}]${when(shortened, `, map: "${name}"`)})`;
  });
  return {
    [placesOf(resource).model]:
      `model ${model.pascal} {\n${each(fields, String)}\n\n${indexes}\n  @@map("${sqlTable}")\n}\n`,
  };
}
