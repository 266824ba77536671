import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkName } from "@/bin/make/kit/check-name";
import { planGeneration } from "@/bin/make/resource/plan-generation";
import { planRemoval } from "@/bin/make/resource/plan-removal";
import { generate } from "@/bin/make/resource/run";
import { blueprintSchema, generateInputSchema } from "@/lib/modules/architect/schema";
import { readRevisions } from "@/lib/modules/architect/server";
import { pool } from "@/lib/platform/db/client";
import { createTestWorkspace } from "../../support/workspace";
import { changed } from "./blueprints";
import { plan, worded } from "./planning";
import { copyCheckout } from "./scratch";

const kits = {
  table: "kits",
  factory: false,
  columns: [
    { name: "name" },
    { name: "size", nullable: true },
    { name: "weight", type: "decimal", nullable: true },
    { name: "state", type: "select", options: ["new", "worn"], default: "new" },
  ],
};
const bags = {
  table: "bags",
  factory: false,
  columns: [{ name: "kit_id", type: "relation", relation: { table: "kits", title_column: "name" } }],
};
const SCHEMA = "lib/modules/kits/schema.ts";

let scratch;
beforeAll(async () => {
  scratch = copyCheckout();
  for (const blueprint of [kits, bags]) await (await plan(scratch, blueprint)).carryOut();
  const { id } = await createTestWorkspace();
  await pool().query(
    `INSERT INTO custom_kits (id, workspace_id, name, size, weight, state)
     VALUES ('a', $1, 'Same', 'XL', 1.5, 'new'), ('b', $1, 'Same', NULL, 2, 'worn')`,
    [id],
  );
});
afterAll(() => scratch.remove());

test("the command takes a file's consents, but not its wish to replace", async () => {
  const wishes = { allow_likely_renames: true, generation_mode: "replace" };
  const blueprint = { ...changed(kits, { size: { name: "fit" }, weight: null }), ...wishes };
  const original = scratch.read(SCHEMA);
  scratch.write(SCHEMA, `${original}\nexport const mine = 1;\n`);
  const command = ["dist/tungsten.js", "make", "resource", "-", "--dry-run", "--json"];
  const printed = await scratch.succeed(command, JSON.stringify(blueprint));
  scratch.write(SCHEMA, original);
  const { outstanding, notes, files } = JSON.parse(printed);
  expect(outstanding).toEqual(["destructive"]);
  expect(notes).toEqual([expect.stringContaining("--mode replace")]);
  expect(files.find(({ path }) => path === SCHEMA).diff).not.toContain("-export const mine");
});

test.each([
  ["make resource x.json", { NODE_ENV: "production" }, "it is off here"],
  ["blueprint remove kits", { ARCHITECT_ENABLED: "false" }, "it is off here"],
  ["make resource x.json", { NODE_ENV: "production", ARCHITECT_ENABLED: "true" }, "There is no file x.json"],
])("%s heeds the operator's switch under %j", async (command, env, said) => {
  const result = await scratch.node(["dist/tungsten.js", ...command.split(" ")], "", env);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(said) });
});

describe("names", () => {
  test.each([
    [{ table: "campaigns" }, "campaigns is already taken"],
    [{ table: "members" }, "members is already taken"],
    [{ table: "settings" }, "settings is already taken"],
    [{ table: "custom" }, "custom is already taken"],
    [{ table: "new" }, "new is reserved"],
    [{ table: "lessons", model: "Class" }, "Class is reserved"],
    [{ table: "staff", model: "User" }, "User is already taken"],
    [{ table: "forms" }, "Form is reserved: the generated code uses"],
    [{ table: "shelves", icon: "nothing" }, "no icon named nothing"],
    [{ table: "kits", model: "Outfit" }, "model cannot change"],
    [{ table: "kits", id_type: "serial" }, "id_type cannot change"],
    [{ table: "hooks", columns: [{ name: "wall_id", type: "relation" }] }, "walls, which is not a generated resource"],
  ])("%j is refused", async (given, reason) => {
    const { problems, paths } = await plan(scratch, { ...kits, ...given });
    expect(problems.join()).toContain(reason);
    expect(paths).toEqual([]);
  });

  test.each([
    ["../escape", "is a path"],
    ["9lives", "must start with a letter"],
    ["a".repeat(41), "longer than 40"],
    ["Index", "is reserved"],
    ["PriceTable", "is already taken"],
  ])("a scaffold cannot be called %s", async (name, reason) => {
    await expect(checkName(name, { taken: () => ["price_table"] })).rejects.toThrow(reason);
  });

  test("a link cannot lead a file out of the project", async () => {
    const [outside, folder] = [
      mkdtempSync(join(tmpdir(), "outside-")),
      join(scratch.root, "content/docs/en/10-custom"),
    ];
    renameSync(folder, `${folder}.kept`);
    symlinkSync(outside, folder);
    await expect(plan(scratch, { ...kits, table: "shelves" })).rejects.toThrow("outside the project's folder");
    rmSync(folder);
    renameSync(`${folder}.kept`, folder);
    rmSync(outside, { recursive: true });
  });

  test("only these commands load ts-morph or Prettier, which an installed package lacks", () => {
    const importsOf = (file, pattern) =>
      [...scratch.read(join("dist", file)).matchAll(pattern)].map(([, path]) => path);
    function reach(start, pattern) {
      const found = new Set(start);
      for (const file of found)
        if (/^\.\/[\w-]+\.js$/.test(file)) importsOf(file, pattern).forEach((path) => found.add(path));
      return [...found];
    }
    const [always, ever] = [/^(?:import|\} from|import .* from) "([^"]+)";$/gm, /(?:from |import[ (])"([^"]+)"/g];
    const tools = (files) => files.filter((name) => ["ts-morph", "prettier"].includes(name)).sort();
    const commands = importsOf("tungsten.js", /import\("([^"]+)"\)/g);
    const services = commands.filter((name) => /^\.\/(start|web|worker|migrate|doctor)-/.test(name));
    expect(services.length).toBeGreaterThanOrEqual(5);
    expect(tools([...reach(["./tungsten.js"], always), ...reach(services, ever)])).toEqual([]);
    expect(tools(reach(commands, always))).toEqual(["prettier", "ts-morph"]);
  });

  test("every command refuses inside an installed package", async () => {
    const installed = join(scratch.root, "site/node_modules/tungsten");
    mkdirSync(join(installed, "prisma/migrations"), { recursive: true });
    renameSync(join(scratch.root, "dist"), join(installed, "dist"));
    scratch.write("site/node_modules/tungsten/package.json", '{ "type": "module" }');
    for (const command of ["make resource x.json", "make block x", "blueprint remove kits"]) {
      const result = await scratch.node([join(installed, "dist/tungsten.js"), ...command.split(" ")]);
      expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("an installed package has none") });
    }
  });

  test("Tungsten's own migrations and tables stay clear of a developer's", () => {
    const names = readdirSync(join(scratch.root, "prisma/migrations")).filter((name) => !name.endsWith(".toml"));
    const own = names.filter((name) => !name.startsWith("custom_"));
    expect(names.sort().slice(0, own.length)).toEqual(own);
    expect(
      own.filter((name) => /TABLE "?custom_/.test(scratch.read(`prisma/migrations/${name}/migration.sql`))),
    ).toEqual([]);
  });
});

describe("a later migration", () => {
  test("the same blueprint changes nothing", async () => {
    expect(await plan(scratch, kits)).toMatchObject({ paths: [], steps: [], migration: null });
  });

  test.each([
    [{ owner: {} }, "nothing to put in the 2 rows that the table already has"],
    [{ size: { nullable: false } }, "blank in 1 row"],
    [{ name: { unique: true } }, "1 value repeats"],
    [{ state: { options: ["new"] } }, "In 1 row, state holds a value that is not among its options"],
    [{ size: { type: "integer" } }, 'cannot become integer: invalid input syntax for type integer: "XL"'],
    [{ size: { type: "image" } }, "Add a new column instead"],
    [{ fit: { renamed_from: "size" } }, "not a column that this blueprint takes away"],
    [{ name: null }, "bags.kit_id needs a text column of kits"],
  ])("%j is explained, not attempted", async (changes, reason) => {
    expect((await plan(scratch, changed(kits, changes))).problems).toEqual([expect.stringContaining(reason)]);
  });

  test("the likeliest of two new columns is the rename, unless the blueprint says otherwise", async () => {
    const [colour, sizing] = [{ default: "red" }, { nullable: true }];
    const steps = async (changes) => (await plan(scratch, changed(kits, { size: null, ...changes }))).steps;
    expect(await steps({ colour, sizing })).toEqual([
      "renames: Rename size to sizing, keeping its values.",
      "safe: Add colour.",
    ]);
    expect(await steps({ colour: { ...sizing, renamed_from: "size" }, sizing })).toContain(
      "renames: Rename size to colour, keeping its values.",
    );
    expect(await steps({ sizing: { ...sizing, renamed_from: null } })).toEqual([
      "destructive: Drop size, and every value in it.",
      "safe: Add sizing.",
    ]);
  });

  test("each consent covers only its own kind, and only the revision that was reviewed", async () => {
    const blueprint = changed(kits, { size: { name: "fit" }, weight: null });
    const run = (input) => generate(scratch.root, generateInputSchema.parse({ blueprint, migrate: true, ...input }));
    expect(await run({ allow: ["renames"] })).toMatchObject({ written: false, outstanding: ["destructive"] });
    expect(await run({ allow: ["destructive"] })).toMatchObject({ written: false, outstanding: ["renames"] });
    const allow = ["renames", "destructive"];
    expect(await run({ allow, based_on: 0 })).toMatchObject({
      written: false,
      problems: [expect.stringContaining("again")],
    });
    const { written, files } = await run({ allow, dry_run: true });
    expect(written).toBe(false);
    expect(files.find(({ path }) => path === SCHEMA).diff).toContain("-  weight: decimalInputSchema.nullish(),");
    expect(readRevisions("kits", scratch.root)).toHaveLength(1);
  });

  test("a consent that is left in a file covers no later change, even after a run from the wizard", async () => {
    const file_consents = ["destructive"];
    const tins = { table: "tins", factory: false, columns: ["a", "b", "c"].map((name) => ({ name })) };
    const save = async (blueprint, more) =>
      worded(
        await planGeneration(scratch.root, { blueprint: blueprintSchema.parse(blueprint), mode: "merge", ...more }),
      ).carryOut();
    const drop = (allow = []) => {
      const input = generateInputSchema.parse({ blueprint: changed(tins, { b: null, c: null }), allow, dry_run: true });
      return generate(scratch.root, { ...input, file_consents });
    };
    await save(tins, { file_consents: [] });
    expect(await drop()).toMatchObject({ outstanding: [], notes: [] });
    await save(changed(tins, { c: null }), { file_consents });
    await save({ ...changed(tins, { c: null }), label: "Cans" }, {});
    expect(await drop()).toMatchObject({
      outstanding: file_consents,
      notes: [expect.stringContaining("an earlier run")],
    });
    expect(await drop(["destructive"])).toMatchObject({ outstanding: [], notes: [] });
  });

  test("types, defaults and rules change in place, and a resource that points here follows a rename", async () => {
    const next = changed(
      { ...kits, soft_deletes: true },
      {
        name: { name: "caption", index: true },
        size: { nullable: false, default: "M" },
        weight: { type: "integer", unique: true },
        state: { type: "json", options: undefined, default: undefined },
      },
    );
    const change = await plan(scratch, next);
    expect(change.steps).toContain(
      "destructive: Change weight from decimal to integer, which can round or shorten its values.",
    );
    expect(change.problems).toEqual([expect.stringContaining("weight cannot be unique")]);

    await (await plan(scratch, changed(next, { weight: { unique: false } }))).carryOut();
    expect(
      (await pool().query("SELECT caption, size, weight, state, deleted_at FROM custom_kits ORDER BY id")).rows,
    ).toEqual([
      { caption: "Same", size: "XL", weight: 2, state: "new", deleted_at: null },
      { caption: "Same", size: "M", weight: 2, state: "worn", deleted_at: null },
    ]);
    expect(scratch.read("lib/modules/bags/server/bag-rows.ts")).toContain('label: "caption"');

    const [{ blueprint: reloaded }] = readRevisions("kits", scratch.root);
    await (await plan(scratch, reloaded)).carryOut();
    const { rows } = await pool().query("SELECT name, weight::float, state FROM custom_kits WHERE id = 'b'");
    expect(rows).toEqual([{ name: "Same", weight: 2, state: "worn" }]);
    expect(scratch.has("app/admin/[workspace]/kits/trash")).toBe(false);
  });
});

describe("modes", () => {
  const PAGE = "app/admin/[workspace]/kits/new/page.tsx";

  test("create writes only what is missing, merge leaves it deleted, and replace rewrites", async () => {
    scratch.edit(SCHEMA, ".max(255),", ".max(9),");
    rmSync(join(scratch.root, PAGE));
    const source = async (mode) => (await plan(scratch, kits, mode)).paths.sort();
    expect(await source("merge")).toEqual([]);
    expect(await source("create")).toEqual([PAGE]);
    expect(await source("replace")).toEqual([PAGE, SCHEMA]);
    expect((await plan(scratch, kits, "replace")).notes).toEqual([`Your edits to ${SCHEMA} are lost.`]);
    expect((await plan(scratch, changed(kits, { size: null }), "create")).problems.join()).toContain("Use merge");
  });

  test("a merge that is not safe says where, and writes nothing", async () => {
    const before = scratch.read(SCHEMA);
    const blueprint = changed(kits, { name: { max_length: 50 }, note: { nullable: true } });
    const report = await generate(scratch.root, generateInputSchema.parse({ blueprint }));
    const line = before.split("\n").findIndex((text) => text.includes(".max(9)")) + 1;
    expect(report).toMatchObject({
      written: false,
      problems: [expect.stringContaining(`${SCHEMA}:${line}: you changed this`)],
    });
    expect(scratch.read(SCHEMA)).toBe(before);
    expect(scratch.read("prisma/schema/kits.prisma")).not.toContain("note");
    expect(scratch.has(`prisma/migrations/${report.migration}`)).toBe(false);
  });
});

describe("removing", () => {
  const removal = async (table, drop_table = false) => worded(await planRemoval(scratch.root, { table, drop_table }));

  test("it waits for what points at the resource, lists what goes, and keeps the table", async () => {
    expect((await removal("kits")).problems.join()).toContain("bags points at kits");
    await (await removal("bags", true)).carryOut();
    await expect(pool().query("SELECT FROM custom_bags")).rejects.toThrow("does not exist");

    scratch.write("lib/modules/kits/mine.ts", "export {};\n");
    const kept = await removal("kits");
    expect(kept.paths).toEqual(expect.arrayContaining([SCHEMA, "lib/modules/kits/mine.ts"]));
    expect(kept.notes).toContain("lib/modules/kits/mine.ts has work of your own in it.");
    await kept.carryOut();
    expect([scratch.has("lib/modules/kits"), scratch.has("prisma/schema/kits.prisma")]).toEqual([false, true]);
    for (const list of [
      "lib/modules/custom/server/index.ts",
      "lib/modules/custom/manifest.ts",
      "content/messages/custom/index.ts",
    ]) {
      expect(scratch.read(list)).not.toMatch(/kits|bags/);
    }
  });

  test("a resource can come back to the table that it left", async () => {
    const back = await plan(scratch, changed(kits, { note: { nullable: true } }));
    expect(back.steps).toEqual(["safe: Add note."]);
    await back.carryOut();
    expect((await pool().query("SELECT note FROM custom_kits")).rowCount).toBe(2);
  });
});
