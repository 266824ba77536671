import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { schemaDiff } from "@/scripts/schema-diff";
import { createTestWorkspace } from "../support/workspace";

const rows = async (sql) => (await pool().query(sql)).rows;
const IS_TENANT = (table) => `EXISTS (SELECT FROM pg_attribute WHERE attrelid = ${table} AND attname = 'workspace_id')`;
const TABLES = "pg_class c WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p')";

test("tests connect as an owner who is no superuser", async () => {
  expect(await rows("SELECT rolsuper, rolbypassrls, rolcreaterole FROM pg_roles WHERE rolname = current_user")).toEqual(
    [{ rolsuper: false, rolbypassrls: false, rolcreaterole: false }],
  );
});

test("every table that a workspace owns or can read has a policy", async () => {
  const tables = await rows(`
    SELECT relname, relrowsecurity AND EXISTS (SELECT FROM pg_policy WHERE polrelid = c.oid) AS protected FROM ${TABLES}
    AND (${IS_TENANT("c.oid")} OR has_any_column_privilege('pg_database_owner', c.oid, 'SELECT, INSERT, UPDATE'))`);
  expect(tables.map((table) => table.relname)).toContain("members");
  expect(tables.filter((table) => !table.protected)).toEqual([]);
});

test("every foreign key between tenant tables includes the workspace", async () => {
  const keys = await rows(`
    SELECT conname, pg_get_constraintdef(oid) AS definition FROM pg_constraint
    WHERE contype = 'f' AND ${IS_TENANT("conrelid")} AND ${IS_TENANT("confrelid")}`);
  expect(keys.length).toBeGreaterThan(0);
  expect(keys.filter((key) => !/\(.*workspace_id.*\) REFERENCES .*workspace_id/.test(key.definition))).toEqual([]);
});

test("a workspace neither sees nor writes another's rows", async () => {
  const [school, club] = [await createTestWorkspace(), await createTestWorkspace()];
  const seen = await inWorkspace(school.owner, async ({ db }) => ({
    workspaces: await db.workspace.findMany({ select: { id: true } }),
    users: await db.user.findMany({ select: { id: true } }),
    members: await db.member.count(),
  }));
  expect(seen).toEqual({ workspaces: [{ id: school.id }], users: [{ id: school.owner.id }], members: 1 });

  const data = { id: "rol_planted", workspace_id: club.id, name: "Planted" };
  await expect(inWorkspace(school.owner, ({ db }) => db.role.create({ data }))).rejects.toThrow(/row-level security/);
});

test("a workspace cannot read its members' password hashes", async () => {
  const { owner } = await createTestWorkspace();
  const reading = inWorkspace(owner, ({ db }) => db.user.findMany({ select: { password_hash: true } }));
  await expect(reading).rejects.toThrow(/permission denied/);
});

test("the migrations make the tables that the Prisma schema describes", ({ skip }) => {
  const hasEngine = readdirSync("node_modules/@prisma/engines").some((name) => name.startsWith("schema-engine"));
  skip(!hasEngine, "Prisma's schema engine is a download, and was not made");
  expect(schemaDiff(process.env.DATABASE_URL)).toBe("");
});
