import { expect, test } from "vitest";
import { writeCustomValues } from "@/lib/modules/collections/server";
import { operations } from "@/lib/modules/registry";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { pdfText } from "../../support/pdf";
import { startReceiver } from "../../support/receiver";
import { form } from "../../support/rest";
import { jobsDone, useWorker } from "../../support/worker";
import { ok, PEOPLE, peopleWith, RECORDS } from "./support";

// Every read route in the registry is visited, so a later one is covered without being remembered.
const MARKER = "zq7marker";
const LATE_MARKER = "zq7late";
const MODES = ["blur", "blur_click", "blur_hover", "blur_auth", "mask", "hybrid"];

const receiver = await startReceiver();
process.env.OUTBOUND_ALLOW = "127.0.0.1";
useWorker();

let people;
let paths;

const secretFields = MODES.map((mode) => ({
  key: mode,
  unique: true,
  max_length: 40,
  privacy: { mode, roles: ["owner"] },
}));
const secrets = (tag) => Object.fromEntries(MODES.map((mode) => [mode, `my ${MARKER} ${tag}`]));

/** Puts the marker wherever a value travels: history, trash, an import's rejects, webhooks, cards, custom fields. */
async function plant() {
  people = await peopleWith([{ key: "name" }, { key: "late" }, ...secretFields]);
  const { api, owner } = people;
  await ok(
    api("POST", "/webhooks", { url: receiver.url, events: ["record.created", "record.updated", "record.deleted"] }),
  );

  const { id } = await ok(api("POST", RECORDS, { values: { name: "Ana", late: LATE_MARKER, ...secrets("first") } }));
  await ok(api("PATCH", `${RECORDS}/${id}`, { values: secrets("second") }));
  await ok(api("POST", `${PEOPLE}/reveal`, { record_ids: [id] }));
  const trashed = await ok(api("POST", RECORDS, { values: { name: "Bo", ...secrets("trashed") } }));
  await ok(api("DELETE", `${RECORDS}/${trashed.id}`));

  const rows = [
    ["name", "mask"],
    ["Cy", `${MARKER} new`],
    ["Di", `${MARKER} new`],
    ["Ed", MARKER.repeat(9)],
  ];
  const file = new File([rows.map((row) => row.join()).join("\n")], "people.csv");
  const imported = await ok(api("POST", "/imports", form({ file, collection: "people" })));

  await ok(
    api("POST", "/collections", {
      key: "pets",
      name: "Pets",
      fields: [{ key: "keeper", type: "relation", collection: "people", title_field: "mask" }],
    }),
  );
  await ok(api("POST", "/collections/pets/records", { values: { keeper: id } }));
  await ok(api("PATCH", "/collections/_members", { fields: secretFields }));
  await inWorkspace(owner, async (context) => {
    const member = await context.db.member.findFirstOrThrow();
    await writeCustomValues(context, "members", member.id, secrets("member"));
  });

  await jobsDone();
  expect(await ok(api("GET", `/imports/${imported.id}`))).toMatchObject({ created: 1, rejected: 2 });
  const elements = [{ type: "text", text: "{name} {mask}", x: 5, y: 5, width: 75, height: 8 }];
  const template = await ok(
    api("POST", "/card-templates", {
      name: "Card",
      collection: "people",
      width_mm: 85.6,
      height_mm: 54,
      sides: { front: { elements } },
    }),
  );
  await ok(api("POST", "/card-batches", { template: template.id }));
  await jobsDone();
  await ok(api("PATCH", PEOPLE, { fields: [{ key: "name" }, { key: "late", privacy: {} }, ...secretFields] }));
}

/** The oldest and the newest id of each table. */
async function someIds() {
  const { rows } = await pool().query(`SELECT table_name FROM information_schema.columns
    WHERE table_schema = 'public' AND column_name IN ('id', 'workspace_id') GROUP BY 1 HAVING count(*) = 2`);
  const ends = rows.map(
    ({ table_name }) => `SELECT ARRAY[min(id::text), max(id::text)] AS ids FROM ${table_name} WHERE workspace_id = $1`,
  );
  const found = await pool().query(
    `${ends.join(" UNION ")} UNION SELECT array_agg(id) FROM records WHERE workspace_id = $1`,
    [people.id],
  );
  return [...new Set(found.rows.flatMap(({ ids }) => ids).filter(Boolean))];
}

async function readPaths() {
  const choices = {
    id: await someIds(),
    key: ["people", "pets", "_members"],
    field: ["name", "mask", "blur_click", "late", "keeper", "keeper.mask", "custom.mask"],
    kind: ["pdf"],
  };
  const queries = ["", "trashed=true", "q=ana&search=ana", "q=zq7&search=zq7", "collection=people", "source=members"];
  const fill = (path) => {
    const [slot, name] = /\{(\w+)\}/.exec(path) ?? [];
    return slot ? (choices[name] ?? ["0"]).flatMap((choice) => fill(path.replace(slot, choice))) : [path];
  };
  const existing = [];
  for (const path of operations.flatMap(({ route }) => (route.method === "GET" ? fill(route.path) : []))) {
    if ((await people.api("GET", `${path}?trashed=true`)).status !== 404) existing.push(path);
  }
  return existing.flatMap((path) => queries.map((query) => `${path}?${query}`));
}

/** The paths whose reply to the role holds the text. */
async function sightings(role, pattern, among = paths) {
  const api = await people.as(role);
  const seen = [];
  for (const path of among) {
    const { status, headers, body } = await api("GET", path);
    expect(status, path).toBeLessThan(500);
    const isPdf = headers.get("content-type") === "application/pdf";
    if (
      pattern.test(isPdf ? String(await pdfText(body)) : Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body))
    )
      seen.push(path);
  }
  return seen;
}

test("a planted marker is found by someone who may see it", async () => {
  await plant();
  paths = await readPaths();
  const seen = (
    await sightings(
      "owner",
      new RegExp(MARKER),
      paths.filter((path) => path.endsWith("?")),
    )
  ).join("\n");
  for (const place of ["/records?", "/history?", "/people/export?", "/members?", "/downloads/pdf?"])
    expect(seen).toContain(place);
});

test("a viewer finds it on no read route, nor a value that was made private later", async () => {
  expect(await sightings("viewer", new RegExp(`${MARKER}|${LATE_MARKER}`, "i"))).toEqual([]);
});

test("nor does an admin who may not reveal it, in the audit log, webhooks, imports or cards", async () => {
  expect(await sightings("admin", new RegExp(MARKER, "i"))).toEqual([]);
});

test("no webhook carries it", () => {
  const sent = receiver.requests.map(({ body }) => body).join();
  expect(sent).toContain("Ana");
  expect(sent).not.toContain(MARKER);
});
