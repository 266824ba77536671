import { afterEach, describe, expect, test, vi } from "vitest";
import { blueprintSchema, parseBlueprintFile } from "@/lib/modules/architect/schema";
import { architectModule, exportBlueprint, listBlueprints } from "@/lib/modules/architect/server";
import { createCollection } from "@/lib/modules/collections/server";
import { unscoped } from "@/lib/platform/db/client";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

const kits = { table: "kits", label: "Équipe", columns: [{ name: "name" }] };
const read = (blueprint) => parseBlueprintFile(Buffer.from(JSON.stringify(blueprint)));
const withColumn = (column) => ({ columns: [{ name: "a", ...column }] });
const many = (count, item) => Array.from({ length: count }, (_, index) => item(index));

describe("a blueprint's file", () => {
  test("may be one of Filament Architect's, whose consent is no part of the blueprint", () => {
    const { blueprint } = read({
      table_name: "posts",
      model_name: "Post",
      primary_key_type: "id",
      gen_seeder: true,
      allow_destructive_changes: true,
      columns: [
        { name: "views", type: "unsignedBigInteger", default: "0", is_index: true, relationship_table: null },
        { name: "live", type: "boolean", default: "1" },
        { name: "sent_at", type: "dateTime", default: null, is_nullable: true },
        { name: "category_uuid", type: "foreignUuid", relationship_title_column: "name" },
        { name: "user_id", type: "foreignId", is_nullable: false },
      ],
    });
    expect(blueprint).toMatchObject({ version: 1, table: "posts", model: "Post", id_type: "serial", seeder: true });
    expect(blueprint.columns).toMatchObject([
      { type: "big_integer", default: 0, index: true },
      { default: true },
      { type: "datetime", nullable: true },
      { type: "relation", relation: { table: "categories", title_column: "name" } },
      { type: "member", nullable: true },
    ]);
  });

  test("reads the same with a byte-order mark and as UTF-16, and another encoding is named as the fault", () => {
    const text = `\uFEFF${JSON.stringify(kits)}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()]) {
      expect(parseBlueprintFile(bytes).blueprint.label).toBe("Équipe");
    }
    expect(parseBlueprintFile(Buffer.from(text.slice(1), "latin1")).problems.join()).toContain("not UTF-8");
    expect(parseBlueprintFile(Buffer.from("{,}")).problems.join()).toContain("not valid JSON");
  });

  test.each([
    [{ table: "../../etc" }, "table: Use small Latin letters"],
    [{ table: "a".repeat(41) }, "table: Use at most 40"],
    [{ model: "A; drop()" }, "model: Use Latin letters"],
    [{ version: 2 }, "version: This must be one of: 1"],
    [{ label: "{count}" }, "label: A label is one line"],
    [{ title_column: "other" }, "title_column: There is no text column named other"],
    [{ factory: false, tests: true }, "factory: The seeder and the tests need"],
    [{ columns: many(201, (index) => ({ name: `c${index}` })) }, "columns: Give at most 200"],
    [{ columns: [{ name: "a" }, { name: "a" }] }, "columns.1.name: There is another column named a"],
    [withColumn({ name: "workspace_id" }), "columns.0.name: This name is reserved"],
    [withColumn({ nulable: true }), "columns.0: These are not known here: nulable"],
    [withColumn({ type: "integer", default: "many" }), "columns.0.default: This does not suit"],
    [withColumn({ type: "text", unique: true }), "columns.0.unique: A column of this type cannot"],
    [
      withColumn({ index: true, max_length: 601 }),
      "columns.0.max_length: A unique or indexed column can hold at most 600",
    ],
    [withColumn({ type: "select", options: many(1001, String) }), "columns.0.options: Give at most 1,000"],
    [withColumn({ type: "relation", relation: { table: "kits" } }), "columns.0.nullable: A relation to its own table"],
    [withColumn({ type: "member", nullable: false }), "columns.0.nullable: A member or a record must be optional"],
    [withColumn({ type: "record" }), "columns.0.collection: "],
  ])("fault %# is refused by its place", (fault, problem) => {
    expect(read({ ...kits, ...fault }).problems).toEqual([expect.stringContaining(problem)]);
  });
});

test("a collection's keys in any script become names for code, with a note for whatever is lost", async () => {
  const { owner } = await createTestWorkspace();
  await createCollection.call(owner, { key: "teams", name: "Teams", fields: [{ key: "name" }] });
  const fields = [
    { key: "الاسم", label: "الاسم", required: true },
    { key: "Année-2", label: "Year {2}", type: "select", options: [{ value: "a", label: "A" }], default: "a" },
    { key: "id", label: "Number", type: "auto_number" },
    { key: "team", label: "Team", type: "relation", collection: "teams" },
    { key: "pin", label: "PIN", privacy: { roles: ["owner"] } },
  ];
  await createCollection.call(owner, { key: "2026-intake", name: "Intake", fields });
  const { blueprint, notes } = await exportBlueprint.call(owner, { key: "2026-intake" });
  expect(blueprintSchema.parse(blueprint)).toMatchObject({ table: "table_2026_intake", title_column: "column" });
  expect(blueprint.columns).toMatchObject([
    { name: "column", label: "الاسم", type: "string", nullable: false },
    { name: "annee_2", type: "select", default: "a" },
    { name: "id_2", type: "big_integer" },
    { name: "team_id", type: "record", collection: "teams" },
  ]);
  expect(notes.map((note) => note.split(" ")[0])).toEqual(["Number", "Team", "PIN"]);
});

describe("in production", () => {
  afterEach(() => vi.unstubAllEnvs());

  test("it is off until the operator switches it on, and then is the operator's alone", async () => {
    const { owner, apiKey } = await createTestWorkspace();
    const api = restClient(await apiKey());
    const settings = architectModule.settings();
    const requests = [
      ["GET", "/blueprints"],
      ["GET", "/blueprints/kits/revisions"],
      ["GET", "/collections/kits/blueprint"],
      ["POST", "/blueprints", { blueprint: kits, dry_run: true }],
      ["POST", "/blueprints/kits/remove", { dry_run: true }],
      ["POST", "/blueprints/kits/move", {}],
    ];
    expect(requests).toHaveLength(architectModule.operations.length);
    vi.stubEnv("NODE_ENV", "production");
    await unscoped().user.update({ where: { id: owner.id }, data: { operator: true } });
    await expect(listBlueprints.call(owner, {})).rejects.toThrow("ARCHITECT_ENABLED=true");

    settings.ARCHITECT_ENABLED = true;
    await expect(listBlueprints.call(owner, {})).resolves.toBeInstanceOf(Array);
    await expect(listBlueprints.call((await createTestWorkspace()).owner, {})).rejects.toThrow("Only the operator");
    for (const request of requests) expect((await api(...request)).body.message).toContain("Only the operator");
  });
});
