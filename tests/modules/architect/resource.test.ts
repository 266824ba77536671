import { build } from "esbuild";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scaffold as blockSet } from "@/bin/make/block-set";
import { scaffold as calendarProvider } from "@/bin/make/calendar-provider";
import { scaffold as email } from "@/bin/make/email";
import { draftScaffold } from "@/bin/make/kit/run-scaffold";
import { scaffold as shortcode } from "@/bin/make/shortcode";
import { createCollection, createRecord, listRecords } from "@/lib/modules/collections/server";
import { pool } from "@/lib/platform/db/client";
import { form, restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";
import { changed, novels, series, writers } from "./blueprints";
import { plan } from "./planning";
import { copyCheckout } from "./scratch";

// One developer's story, in a copy of the checkout, through the command. Each test goes on from the last.

const SCHEMA = "lib/modules/novels/schema.ts";
const FORM = "app/admin/[workspace]/novels/_components/novel-form.tsx";
const READERS = novels.columns.find(({ type }) => type === "record").collection;
const SCAFFOLDS = { blockSet, shortcode, calendarProvider, email };
const SUITES = [
  ...["operations/every-operation", "platform/row-level-security", "modules/team/audit-wording"],
  ...["interface/catalogues", "interface/styles", "modules/handbook/guide", "modules/novels/novels"],
];
/** Of the two slow suites, only the tests that generated code could fail. */
const RELEVANT =
  "^(?!operations|modules/handbook)|dead link|every screen|^operations\\S+ ('?(writers|novels|rowers)|every|no two|OpenAPI)";

const written = new Set<string>();
let scratch, ours, key, outsider, cover, first, coach, editor, reader;

/** Without the launcher, which would compile again what has not changed. */
const tungsten = (...args) => ["dist/tungsten.js", ...args];

async function make(command, input?) {
  const printed = await scratch.succeed(command, input && JSON.stringify(input));
  for (const [, path] of printed.matchAll(/^(?:created|updated) {2}(.+)$/gm)) written.add(path);
}

/** In this process, where it is not the command that is being tested: starting one costs seconds. */
function save({ draft, problems = [] }) {
  expect(problems).toEqual([]);
  draft.save();
  for (const { path } of draft.changes()) written.add(path);
}

/** Loading each module through tsx or Vite would take many times as long. */
function bundle(entry, outfile, more = {}) {
  const forNode = { bundle: true, packages: "external", platform: "node", format: "esm" };
  return build({ absWorkingDir: scratch.root, entryPoints: [entry], outfile, ...forNode, ...more });
}

async function send(...requests) {
  await bundle("tests/modules/architect/send-requests.ts", "dist/send-requests.js");
  return JSON.parse(await scratch.succeed(["dist/send-requests.js"], JSON.stringify(requests)));
}

beforeAll(async () => {
  scratch = copyCheckout();
  ours = await createTestWorkspace({ time_zone: "Asia/Tokyo" });
  [key, outsider] = [await ours.apiKey(), await (await createTestWorkspace()).apiKey()];
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  cover = (await restClient(key)("POST", "/files", form({ file: new File([png], "cover.png") }))).body.data.id;
  await ours.member("editor");
  editor = (await restClient(key)("GET", "/members?filter[role]=editor")).body.data[0];
  await createCollection.call(ours.owner, { key: READERS, name: "Readers", fields: [{ key: "name" }] });
  reader = await createRecord.call(ours.owner, { key: READERS, values: { name: "Rui Talvane" } });
});
afterAll(() => scratch.remove());

describe("a developer", { timeout: 600_000 }, () => {
  test("generates related resources, and a hook hears of it", async () => {
    const hook = `[({ revision, report }) => appendFileSync("hooked", \`\${revision.blueprint.extra?.team} \${report.migrated}\\n\`)]`;
    scratch.edit("bin/make/custom/index.ts", "= []", `= ${hook}`);
    scratch.edit("bin/make/custom/index.ts", "import type", 'import { appendFileSync } from "node:fs";\nimport type');
    written.add("bin/make/custom/index.ts");

    await scratch.succeed(["bin/tungsten.mjs", "--version"]);

    save(await plan(scratch, writers));
    await make(tungsten("make", "resource", "-", "--migrate"), novels);
    expect(scratch.read("hooked")).toBe("Library true\n");
  });

  test("uses them over REST, within one workspace", async () => {
    const links = { writer_id: "$0", cover_id: cover, editor_id: editor.id, reader_id: reader.id };
    const novel = { title: "Tides", isbn: "1", price: 12.3, copies_sold: 2 ** 40, ...links };
    const [writer, made, twice, listed, sheet, unseen, linked, borrowed, inUse, fileInUse, bad, ...more] = await send(
      [key, "POST", "/writers", { name: "Ines Corvell" }],
      [key, "POST", "/novels", novel],
      [key, "POST", "/novels", novel],
      [key, "GET", "/novels?search=tid&filter[writer_id]=$0&filter[published_on]=2026-03-01&sort=-price"],
      [key, "GET", "/novels/export?format=csv&columns=title&columns=writer_id&columns=published_on"],
      [outsider, "GET", "/novels/$1"],
      [outsider, "POST", "/novels", { title: "Theirs", writer_id: "$0" }],
      [outsider, "POST", "/writers", { name: "Theirs", mentor_id: 2 ** 31 }],
      [key, "DELETE", "/writers/$0"],
      [key, "DELETE", `/files/${cover}`],
      [key, "PATCH", "/novels/$1", { status: "lost", published_on: "2026-02-30", pages: 1.5, blurb: null }],
      [outsider, "POST", "/writers", { name: "Theirs" }],
      [outsider, "POST", "/novels", { title: "Theirs", writer_id: "$11", editor_id: editor.id }],
      [outsider, "POST", "/novels", { title: "Theirs", writer_id: "$11", reader_id: reader.id }],
      [key, "GET", `/novels/options/reader_id?q=rui&filter[editor_id]=${editor.id}`],
      [key, "POST", "/roles", { name: "Shelver", permissions: ["novels.read", "novels.write"] }],
      [key, "POST", "/api-keys", { name: "Shelver", role: "$15" }],
      ["$16", "GET", "/novels/$1"],
      ["$16", "POST", "/novels", { title: "Unseen", writer_id: "$0", reader_id: reader.id }],
      [key, "GET", "/audit-events"],
    );
    first = made.body.data;
    expect(first).toMatchObject({
      ...novel,
      writer_id: writer.body.data.id,
      labels: { writer_id: "Ines Corvell", editor_id: editor.name, reader_id: "Rui Talvane" },
      status: "draft",
      in_stock: false,
      published_on: "2026-03-01",
      blurb: 'It\'s "new" \\ ${soon}',
      facts: { awards: ["it's won"] },
    });
    expect(twice).toMatchObject({ status: 409, body: { fields: { isbn: [expect.stringContaining("same value")] } } });
    expect(listed.body.data).toEqual([first]);
    expect(sheet.body).toContain("Tides,Ines Corvell,2026-03-01");
    expect([unseen, linked, borrowed, inUse, fileInUse].map(({ status }) => status)).toEqual([404, 422, 422, 409, 409]);
    expect(Object.keys(bad.body.fields)).toEqual(["status", "pages", "published_on", "blurb"]);

    const [, theirMember, theirRecord, options, , , shelved, refused, log] = more;
    expect([theirMember, theirRecord].map(({ body }) => Object.keys(body.fields))).toEqual([
      ["editor_id"],
      ["reader_id"],
    ]);
    expect(options.body.data).toEqual([{ value: reader.id, label: "Rui Talvane", count: 1 }]);
    expect([shelved.body.data.labels, refused.status]).toEqual([{ writer_id: "Ines Corvell" }, 403]);
    expect(log.body.data).toContainEqual(expect.objectContaining({ action: "novels.create", target_id: first.id }));
    expect(JSON.stringify(log.body)).not.toMatch(/Tides|Ines/);
  });

  test("exports a collection, and generates a table from it", async () => {
    const fields = [
      { key: "name", required: true },
      { key: "badge", type: "integer", unique: true },
      { key: "coach", type: "relation", collection: "rowers" },
      { key: "reader", type: "relation", collection: READERS },
      { key: "photo", type: "image" },
      { key: "phone", type: "phone", privacy: { mode: "mask", roles: ["owner"] } },
    ];
    await createCollection.call(ours.owner, { key: "rowers", name: "Rowers", fields });
    const add = (values) => createRecord.call(ours.owner, { key: "rowers", values });
    coach = await add({ name: "Hana Dunmar", badge: 1, photo: cover, reader: reader.id, phone: "+12025550101" });
    await add({ name: "Goran Estrel", badge: 2, coach: coach.id });
    await add({ name: "A name that is too long for the new table", badge: 3 });

    const exported = await scratch.node(tungsten("blueprint", "export", "rowers", "--workspace", ours.slug));
    expect(exported.stderr).toContain("is private, so it is left out");
    save(await plan(scratch, changed({ ...JSON.parse(exported.stdout), tests: false }, { name: { max_length: 20 } })));
    save(await plan(scratch, series));
  });

  test("edits files, adds a column and renames another, and keeps both the edits and the data", async () => {
    const own = "export function shelfOf(novel: Novel): string {\n  return novel.status.charAt(0);\n}\n";
    scratch.write(SCHEMA, `${scratch.read(SCHEMA)}\n${own}`);
    scratch.edit(
      SCHEMA,
      "title: z.string().trim().min(1).max(255),",
      "title: z.string().trim().min(1).max(40), // For the spine.",
    );
    scratch.edit(FORM, 'label={t("fields.title")}', 'label={t("fields.title")} autoFocus');
    const next = changed(novels, { title: { name: "headline" }, genre: { type: "string", default: "Fiction" } });

    await make(tungsten("make", "resource", "-", "--migrate", "--allow-renames"), next);
    expect(scratch.read(SCHEMA)).toContain(own);
    expect(scratch.read(SCHEMA)).toContain("headline: z.string().trim().min(1).max(40), // For the spine.");
    expect(scratch.read(FORM)).toContain('<TextField name="headline" label={t("fields.headline")} autoFocus />');

    const [kept, tooLong] = await send(
      [key, "GET", `/novels/${first.id}`],
      [key, "PATCH", `/novels/${first.id}`, { headline: "x".repeat(41) }],
    );
    const { title, ...rest } = first;
    expect(kept.body.data).toEqual({ ...rest, headline: title, genre: "Fiction" });
    expect(tooLong.body.fields).toEqual({ headline: ["Use at most 40 characters."] });
  });

  test("moves the collection's records into the new table, and runs a seeder", async () => {
    const move = ["blueprint", "move", "rowers", "--workspace", ours.slug];
    const moved = await scratch.node(["bin/tungsten.mjs", ...move]);
    expect(moved).toMatchObject({ code: 1, stdout: "Moved 2, refused 1.\n" });
    expect(moved.stderr).toMatch(/A name that is too long.*at most 20 characters/);
    expect((await scratch.node(tungsten(...move, "--trash"))).stdout).toBe("Moved 0, refused 1.\n");

    const { rows } = await pool().query("SELECT * FROM custom_rowers ORDER BY badge");
    expect(rows).toMatchObject([
      {
        workspace_id: ours.id,
        name: "Hana Dunmar",
        photo_id: cover,
        reader_id: reader.id,
        created_at: new Date(coach.created_at),
      },
      { name: "Goran Estrel", coach_id: rows[0].id },
    ]);
    expect((await listRecords.call(ours.owner, { key: "rowers" })).data).toMatchObject([{ values: { badge: 3 } }]);

    await scratch.succeed(tungsten("blueprint", "seed", "writers", "--workspace", ours.slug));
    expect((await pool().query("SELECT FROM custom_writers WHERE workspace_id = $1", [ours.id])).rowCount).toBe(10);
  });

  test("scaffolds one of every other kind", async () => {
    const before = written.size;
    await make(tungsten("make", "block", "MyBlock"));
    for (const [kind, scaffold] of Object.entries(SCAFFOLDS))
      save(await draftScaffold(scratch.root, scaffold, `my-${kind}`));
    expect(written.size - before).toBeGreaterThanOrEqual(10);
  });

  test.concurrent("finds that all of it passes the type check, with no cycle of imports", async () => {
    const files = [...written].filter((path) => /\.tsx?$/.test(path) && !path.startsWith("tests/"));
    const found = JSON.parse(await scratch.succeed(["tests/modules/architect/check-types.mjs", ...files]));
    expect(found).toEqual({
      checked: expect.arrayContaining([...files, "content/messages/en/index.ts"]),
      faults: "",
      cycles: [],
    });
  });

  test.concurrent("finds that it passes lint, and needs no further migration", async () => {
    const files = [...written].filter((path) => /\.tsx?$/.test(path));
    await scratch.succeed(["node_modules/eslint/bin/eslint.js", "--rule", "import-x/no-cycle: off", ...files]);
    // Against this file's database, which has run every migration. Prisma knows nothing of what is named `…_sql`.
    const diff = "migrate diff --from-config-datasource --to-schema prisma/schema --script".split(" ");
    const sql = await scratch.succeed(["node_modules/prisma/build/index.js", ...diff]);
    expect(sql).toContain('"custom_novels_editor_id_fkey_sql"');
    expect(sql.split("\n").filter((line) => !/^(--|$)|DROP (CONSTRAINT|INDEX) "\w+_sql";$/.test(line))).toEqual([]);
  });

  test.concurrent("finds that it passes the project's own tests, and its own", async () => {
    // As one file, since each would spend seconds on loading the same modules.
    const cases = [...written].filter((path) => path.startsWith("tests/operations/cases/"));
    const lines = [
      'import { describe } from "vitest";',
      ...cases.map((path, index) => `import { cases as cases${index} } from "@/${path}";`),
      `globalThis.generatedCases = () => [${cases.map((_, index) => `cases${index}`)}];`,
      ...SUITES.map((suite) => `describe("${suite}", () => import("./${suite}.test"));`),
    ];
    scratch.write("tests/suites.ts", lines.join("\n"));
    // Vitest loads what is below any node_modules as it is.
    await bundle("tests/suites.ts", "dist/node_modules/suites.mjs", {
      define: { "import.meta.glob": "generatedCases" },
    });
    scratch.write("tests/all.test.ts", 'import "../dist/node_modules/suites.mjs";');
    const vitest = ["node_modules/vitest/vitest.mjs", "run", "tests/all", "-t", RELEVANT, "--reporter=json"];
    const { stdout, stderr } = await scratch.node(vitest);
    expect(stdout, stderr).toContain("assertionResults");
    const { assertionResults: results } = JSON.parse(stdout.slice(stdout.indexOf("{"))).testResults[0];
    const failed = results.filter(({ status }) => status === "failed");
    expect(failed.map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages}`)).toEqual([]);
    const passed = results.filter(({ status }) => status === "passed");
    expect([...new Set(passed.map(({ ancestorTitles }) => ancestorTitles[0]))]).toEqual(SUITES);
    expect(passed.filter(({ title }) => title.includes("no other workspace"))).toHaveLength(36);
  });

  test("can still remove a member and erase a record that rows point at", async () => {
    const api = restClient(key);
    const selection = { ids: [reader.id] };
    await api("DELETE", `/members/${editor.id}`);
    for (const path of ["trash", "trash/erase"]) await api("POST", `/collections/${READERS}/${path}`, { selection });
    const { rows } = await pool().query("SELECT headline, editor_id, reader_id FROM custom_novels");
    expect(rows).toEqual([{ headline: "Tides", editor_id: null, reader_id: null }]);
  });

  test("can still delete a workspace whose rows point at each other", async () => {
    await pool().query("DELETE FROM workspaces WHERE id = $1", [ours.id]);
    const { rows } = await pool().query("SELECT headline FROM custom_novels UNION ALL SELECT name FROM custom_writers");
    expect(rows).toEqual([{ headline: "Theirs" }]);
  });
});
