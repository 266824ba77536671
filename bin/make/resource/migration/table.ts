import { createHash } from "node:crypto";
import { type ColumnType, hasForeignKey, NOW } from "@/lib/modules/architect/schema";
import type { Resource, ResourceColumn } from "../resource";

// A resource's table in SQL, as Prisma would write it, so that `npm run db:diff` finds nothing to add.

const ID = 'TEXT COLLATE "C"';
export const INSTANT = "TIMESTAMPTZ(3)";
const MAX_IDENTIFIER = 63;
const TYPES: Partial<Record<ColumnType, string>> = {
  integer: "INTEGER",
  big_integer: "BIGINT",
  decimal: "DECIMAL(65,30)",
  boolean: "BOOLEAN",
  date: "DATE",
  datetime: INSTANT,
  json: "JSONB",
  image: ID,
  relation: ID,
  member: ID,
  record: ID,
};
const LINKED_TABLES: Partial<Record<ColumnType, string>> = { member: "members", record: "records" };

export const sqlText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export function plainNumber(value: number): string {
  return value.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 20 });
}

export function sqlTypeOf({ type, target }: ResourceColumn): string {
  return target?.blueprint.id_type === "serial" ? "INTEGER" : (TYPES[type] ?? "TEXT");
}

export function sqlDefaultOf({ type, default: value }: ResourceColumn): string | undefined {
  if (value === undefined) return undefined;
  if (type === "json") return sqlText(JSON.stringify(value));
  if (type.startsWith("date") && value === NOW) return "CURRENT_TIMESTAMP";
  if (typeof value === "number") return plainNumber(value);
  return typeof value === "string" ? sqlText(value) : String(value);
}

export function definitionOf(column: ResourceColumn): string {
  const given = sqlDefaultOf(column);
  return `"${column.name}" ${sqlTypeOf(column)}${column.nullable ? "" : " NOT NULL"}${given ? ` DEFAULT ${given}` : ""}`;
}

export const optionsOf = ({ options = [] }: ResourceColumn): string =>
  options.map(({ value }) => sqlText(value)).join(", ");

/** PostgreSQL would cut a long name short, perhaps to that of another. */
function identifier(stem: string, suffix: string): { name: string; shortened: boolean } {
  const name = `${stem}_${suffix}`;
  if (name.length <= MAX_IDENTIFIER) return { name, shortened: false };
  const ending = `_${createHash("sha256").update(name).digest("hex").slice(0, 8)}_${suffix}`;
  return { name: stem.slice(0, MAX_IDENTIFIER - ending.length) + ending, shortened: true };
}

/** Each begins with the workspace, as every query does. */
export function indexesOf({
  sqlTable,
  columns,
}: Resource): { name: string; shortened: boolean; column: string; unique: boolean }[] {
  const indexed = columns.filter(({ unique, index, type }) => unique || index || hasForeignKey(type));
  return [{ name: "id", unique: true }, { name: "created_at", unique: false }, ...indexed].map(({ name, unique }) => ({
    ...identifier(`${sqlTable}_workspace_id_${name}`, unique ? "key" : "idx"),
    column: name,
    unique,
  }));
}

export interface Constraint {
  column: string;
  create: string;
  drop: string;
}

/** Indexes, keys and checks. Those that Prisma does not model have names that end in `_sql`. */
export function constraintsOf(resource: Resource): Constraint[] {
  const { sqlTable, columns } = resource;
  const indexes = indexesOf(resource).map(({ name, column, unique }) => ({
    column,
    create: `CREATE ${unique ? "UNIQUE " : ""}INDEX "${name}" ON "${sqlTable}"("workspace_id", "${column}");`,
    drop: `DROP INDEX "${name}";`,
  }));
  const rules = columns.flatMap((column) => {
    const { name: own, nullable } = column;
    const target = column.target?.sqlTable ?? LINKED_TABLES[column.type];
    if (!target && column.type !== "select") return [];
    // With the workspace in the key, a row cannot point into another workspace.
    const rule = target
      ? `FOREIGN KEY ("workspace_id", "${own}")\n  REFERENCES "${target}"("workspace_id", "id")${nullable ? ` ON DELETE SET NULL ("${own}")` : ""}`
      : `CHECK ("${own}" IN (${optionsOf(column)}))`;
    const { name } = identifier(`${sqlTable}_${own}`, target ? "fkey_sql" : "check_sql");
    const alter = `ALTER TABLE "${sqlTable}"`;
    return [
      {
        column: own,
        create: `${alter} ADD CONSTRAINT "${name}" ${rule};`,
        drop: `${alter} DROP CONSTRAINT "${name}";`,
      },
    ];
  });
  return [...indexes, ...rules];
}

export function createTable(resource: Resource): string[] {
  const { sqlTable, columns, blueprint } = resource;
  const serial = blueprint.id_type === "serial";
  const definitions = [
    `"id" ${serial ? "SERIAL" : ID} NOT NULL`,
    `"workspace_id" ${ID} NOT NULL DEFAULT current_workspace()`,
    ...columns.map(definitionOf),
    ...["created_at", "updated_at"].map((name) => `"${name}" ${INSTANT} NOT NULL DEFAULT CURRENT_TIMESTAMP`),
    ...(blueprint.soft_deletes ? [`"deleted_at" ${INSTANT}`] : []),
  ];
  const lines = definitions.map((definition) => `    ${definition},\n`).join("");
  return [
    `CREATE TABLE "${sqlTable}" (\n${lines}\n    CONSTRAINT "${sqlTable}_pkey" PRIMARY KEY ("id")\n);`,
    ...constraintsOf(resource).map(({ create }) => create),
    `-- Row-level security, and the key that deletes a workspace's rows with it.\nCALL protect_tenant_table('${sqlTable}');`,
    ...(serial ? [`GRANT USAGE ON SEQUENCE "${sqlTable}_id_seq" TO pg_database_owner;`] : []),
  ];
}

export function dropTable({ sqlTable, table }: Resource): string[] {
  return [
    `DROP TABLE "${sqlTable}";`,
    `DELETE FROM file_uses WHERE owner_type = '${table.snake}';`,
    `DELETE FROM moved_records WHERE resource = '${table.snake}';`,
  ];
}
