import { describe, expect, test } from "vitest";
import { ACCESS, BUILT_IN_ROLES, can } from "@/lib/core/permissions";
import { manifests } from "@/lib/modules/manifests";
import { operations } from "@/lib/modules/registry";
import { pool } from "@/lib/platform/db/client";
import { downloadSchema } from "@/lib/platform/http/files";
import { describeApi } from "@/lib/platform/http/openapi";
import { jobsDone, useWorker } from "../support/worker";
import { createTestWorkspace } from "../support/workspace";

// Driven by the registry: a new operation is run here at once, and fails until it has a case with its input.
const cases = Object.assign({}, ...Object.values(import.meta.glob("./cases/*.ts", { eager: true, import: "cases" })));
const permissionKeys = manifests.flatMap((manifest) => Object.values(manifest.permissions).map(({ key }) => key));
const ID = /\b[a-z]{2,5}_[0-9a-z]{22}\b/g;

useWorker();

let snapshotSql;

/** Every row that the workspace owns, as text. */
async function snapshot({ id }) {
  if (!snapshotSql) {
    const { rows } = await pool().query(`SELECT table_name FROM information_schema.columns
      WHERE table_schema = 'public' AND column_name = 'workspace_id'`);
    const selects = rows.map(
      ({ table_name }) => `SELECT '${table_name}' || t::text AS line FROM ${table_name} t WHERE workspace_id = $1`,
    );
    snapshotSql = `${selects.join(" UNION ALL ")} UNION ALL SELECT t::text FROM workspaces t WHERE id = $1 ORDER BY 1`;
  }
  return (await pool().query(snapshotSql, [id])).rows.map((row) => row.line);
}

/** What the caller gets, as text: a lazy download is read to its end. */
async function outcome(operation, actor, input) {
  try {
    const output = await operation.call(actor, input);
    if (operation.output !== downloadSchema) return { text: JSON.stringify(output) ?? "" };
    const chunks = [];
    for await (const chunk of output.body instanceof Uint8Array ? [output.body] : output.body)
      chunks.push(Buffer.from(chunk));
    return { text: Buffer.concat(chunks).toString() };
  } catch (error) {
    if (error.name !== "AppError") throw error;
    return { code: error.code, text: JSON.stringify(error.toFailure()) };
  }
}

describe.each(operations)("$name", (operation) => {
  test("works for its owner, and for no other workspace or role without the permission", async () => {
    const [ours, theirs] = [await createTestWorkspace(), await createTestWorkspace()];
    const input = (await cases[operation.name]?.(ours)) ?? {};
    const lesser = [
      ...BUILT_IN_ROLES.filter((role) => !can({ role, grants: null }, operation.permission)).slice(0, 1),
      ...(operation.permission === ACCESS ? [] : [permissionKeys.filter((key) => key !== operation.permission.key)]),
    ];
    const members = await Promise.all(lesser.map((role) => ours.member(role)));
    await jobsDone();
    const before = await snapshot(ours);

    for (const member of members) expect(await outcome(operation, member, input)).toMatchObject({ code: "forbidden" });

    const asked = JSON.stringify(input);
    const ourIds = new Set(before.join().match(ID));
    const outsider = await outcome(operation, theirs.owner, input);
    await jobsDone();
    const seen = `${outsider.text}${await snapshot(theirs)}`.match(ID);
    expect(seen.filter((id) => ourIds.has(id) && !asked.includes(id))).toEqual([]);
    expect(await snapshot(ours)).toEqual(before);
    const pathIds = [...operation.route.path.matchAll(/\{(\w+)\}/g)].map(([, name]) => input[name]);
    if (pathIds.some((id) => ourIds.has(id))) expect(outsider).toMatchObject({ code: "not_found" });

    // Last, as it may use the input up. It shows that the refusals above were not of a bad input.
    const owner = await outcome(operation, ours.owner, input);
    expect(owner.code, `${owner.text} Its input comes from tests/operations/cases.`).toBeUndefined();
  });
});

test("every case belongs to an operation, and every permission to a manifest", () => {
  const names = operations.map(({ name }) => name);
  expect(Object.keys(cases).filter((name) => !names.includes(name))).toEqual([]);
  const known = [ACCESS.key, ...permissionKeys];
  expect(operations.filter(({ permission }) => !known.includes(permission.key))).toEqual([]);
});

test("no two operations share a name or a route, and no two permissions a key", () => {
  const routes = operations.map(({ route }) => `${route.method} ${route.path.replace(/\{\w+\}/g, "{}")}`);
  for (const values of [operations.map(({ name }) => name), routes, permissionKeys]) {
    expect(values.filter((value, index) => values.indexOf(value) !== index)).toEqual([]);
  }
});

test("OpenAPI describes every operation, with references that resolve", () => {
  const api = describeApi(operations, { url: "/api/v1", version: "0" });
  for (const { name, route } of operations) {
    const described = api.paths[route.path][route.method.toLowerCase()];
    expect(described.operationId).toBe(name);
    const untyped = described.parameters.filter((parameter) => !Object.keys(parameter.schema).length);
    expect(untyped, name).toEqual([]);
  }
  const references = [...JSON.stringify(api).matchAll(/"\$ref":"#\/?([^"]*)"/g)].map(([, path]) => path.split("/"));
  expect(references.filter((path) => !path.reduce((node, key) => node?.[key], api))).toEqual([]);
});
