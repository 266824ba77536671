import { describe, expect, test } from "vitest";
import { starters } from "@/lib/modules/collections/schema";
import { convertChunk, convertJob } from "@/lib/modules/collections/server/blueprint/convert-records";
import { loadCollection } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { jobsDone, useWorker } from "../../support/worker";
import { ok, PEOPLE, peopleWith, RECORDS } from "./support";

const coded = (...codes) => codes.map((code, index) => ({ name: `Person ${index}`, code }));
const withCode = (settings) => [{ key: "name" }, { key: "code", ...settings }];

test("every starter makes a collection, and a key is used once", async () => {
  const { api } = await peopleWith([{ key: "name" }]);
  for (const starter of starters("en")) expect((await api("POST", "/collections", starter)).status).toBe(201);
  expect((await api("POST", "/collections", starters("en")[0])).status).toBe(409);
  expect((await ok(api("GET", "/collections"))).map(({ key }) => key)).toEqual([
    "people",
    "students",
    "staff",
    "members",
    "attendees",
  ]);
});

test("each fault in a blueprint is named by its place", async () => {
  const { api } = await peopleWith([{ key: "name" }]);
  const fields = [
    { key: "a", type: "integer", default: "x" },
    { key: "A" },
    { key: "b", type: "relation", collection: "nowhere" },
    { key: "c", type: "select", options: ["x", "X"] },
    { key: "d", type: "date", min: "2026-02-01", max: "2026-01-01" },
    { key: "e", privacy: { roles: ["boss"] } },
  ];
  const { status, body } = await api("POST", "/collections", { key: "other", name: "Other", fields });
  expect(status).toBe(422);
  const places = ["0.default", "1.key", "2.collection", "3.options", "4.min", "5.privacy.roles"];
  expect(Object.keys(body.fields)).toEqual(places.map((place) => `fields.${place}`));
  expect((await api("GET", "/collections/other")).status).toBe(404);
});

test("a rename keeps the field's id and its values, even when two fields swap keys", async () => {
  const { api, collection, column } = await peopleWith(withCode(), coded("007"));
  const [name, code] = collection.fields;
  const saved = await ok(
    api("PATCH", PEOPLE, {
      fields: [
        { ...name, key: "code" },
        { ...code, key: "name" },
      ],
      revision: 1,
    }),
  );
  expect(saved.fields.map(({ id }) => id)).toEqual([name.id, code.id]);
  expect(await column("name", "filter[name]=007")).toEqual(["007"]);
  expect((await api("PATCH", PEOPLE, { name: "Late", revision: 1 })).status).toBe(409);
});

test("a type change lists the values that will not convert, and waits for consent", async () => {
  const { api, column } = await peopleWith(withCode(), coded("10", "007", "n/a", "9", null));
  const fields = withCode({ type: "integer" });
  expect(await ok(api("POST", `${PEOPLE}/plan`, { fields }))).toMatchObject({
    touched: 4,
    needs_consent: true,
    steps: [
      {
        lost: 2,
        examples: [
          { title: "Person 1", value: "007", becomes: "7" },
          { title: "Person 2", value: "n/a", becomes: "" },
        ],
      },
    ],
  });
  const refused = await api("PATCH", PEOPLE, { fields });
  expect([refused.status, refused.body.message]).toEqual([409, expect.stringContaining("2 values of “code”")]);
  expect(await column("code")).toEqual(["10", "007", "n/a", "9", null]);

  await ok(api("PATCH", PEOPLE, { fields, consent: true }));
  expect(await column("code", "sort=code")).toEqual([7, 9, 10, null, null]);
  expect(await column("code", "search=n/a")).toEqual([]);
});

test("a field with duplicates cannot be made unique, with or without consent", async () => {
  const { api, ids } = await peopleWith(withCode(), coded("a", "A", null, null));
  const change = { fields: withCode({ unique: true }), consent: true };
  expect((await api("PATCH", PEOPLE, change)).body.details.steps).toMatchObject([
    { blocked: true, examples: [{ record_id: ids[1] }] },
  ]);
  await ok(api("DELETE", `${RECORDS}/${ids[1]}`));
  await ok(api("PATCH", PEOPLE, change));
});

test("a new field's default and a new auto-number reach the records already there", async () => {
  const { api, column } = await peopleWith(withCode({ type: "integer" }), coded(null, 40, null));
  await ok(
    api("PATCH", PEOPLE, {
      fields: [...withCode({ type: "auto_number" }), { key: "paid", type: "boolean", default: false }],
    }),
  );
  await ok(api("POST", RECORDS, { values: {} }));
  expect(await column("code", "filter[paid]=false")).toEqual([41, 40, 42, 43]);
});

test("a rule made later does not refuse a value that nobody touched", async () => {
  const { api, ids } = await peopleWith(withCode(), coded("old"));
  await ok(api("PATCH", PEOPLE, { fields: withCode({ pattern: "\\d+" }) }));
  await ok(api("PATCH", `${RECORDS}/${ids[0]}`, { values: { name: "New", code: "old" } }));
  expect((await api("PATCH", `${RECORDS}/${ids[0]}`, { values: { code: "new" } })).status).toBe(422);
});

test("revisions show what changed; a restored field has its id back, and none of the erased values", async () => {
  const { api, collection, ids } = await peopleWith(withCode(), coded("first"));
  await ok(api("PATCH", `${RECORDS}/${ids[0]}`, { values: { code: "second" } }));
  expect((await api("PATCH", PEOPLE, { fields: [{ key: "name" }] })).status).toBe(409);
  await ok(api("PATCH", PEOPLE, { fields: [{ key: "name", required: true }], consent: true }));
  expect((await ok(api("GET", `${PEOPLE}/revisions`)))[0]).toMatchObject({
    number: 2,
    changes: [
      { kind: "changed", properties: ["required"] },
      { kind: "removed", before: { key: "code" } },
    ],
  });
  expect(await ok(api("POST", `${PEOPLE}/revisions/1/restore`))).toMatchObject({
    revision: 3,
    fields: collection.fields,
  });
  expect((await ok(api("GET", `${RECORDS}/${ids[0]}/history`))).map(({ values }) => values.code)).toEqual([null, null]);
});

test("a collection is deleted only with consent, and not while another links to it", async () => {
  const { api } = await peopleWith(withCode(), coded("a"));
  await ok(
    api("POST", "/collections", {
      key: "pets",
      name: "Pets",
      fields: [{ key: "keeper", type: "relation", collection: "people" }],
    }),
  );
  expect((await api("DELETE", `${PEOPLE}?consent=true`)).body.message).toMatch(/“keeper” of “Pets”/);
  await ok(api("DELETE", "/collections/pets"));
  expect((await api("DELETE", PEOPLE)).body.message).toMatch(/holds 1 record/);
  await ok(api("DELETE", `${PEOPLE}?consent=true`));
  expect((await api("GET", PEOPLE)).status).toBe(404);
});

async function largeChange() {
  const people = await peopleWith(withCode(), coded(...Array.from({ length: 2100 }, (_, n) => String(n))));
  const { status, body } = await people.api("PATCH", PEOPLE, { fields: withCode({ type: "integer" }) });
  expect(status).toBe(202);
  return { ...people, progress: () => ok(people.api("GET", `${PEOPLE}/changes/${body.data.change_id}`)) };
}

test("midway through a large conversion, reads show the new type and writes and searches wait", async () => {
  const { api, owner, column, progress, collection } = await largeChange();
  await inWorkspace(owner, async (context) => convertChunk(context, await loadCollection(context, "people")));
  expect(await progress()).toMatchObject({ status: "processing", completed_count: 2000, total_count: 2100 });
  expect(await column("code", "per_page=3&page=667")).toEqual([1998, 1999, 2000]);
  expect((await api("POST", RECORDS, { values: {} })).status).toBe(409);
  expect((await api("GET", `${RECORDS}?search=1`)).status).toBe(409);

  await convertJob.run({ actor: owner, attempt: 2 }, { collection_id: collection.id });
  expect(await column("code", "filter[code]=1999..2001")).toEqual([1999, 2000, 2001]);
  const notices = await inWorkspace(owner, ({ db }) => db.notification.findMany());
  expect(notices).toMatchObject([{ user_id: owner.id, notice: { title: { key: "collections.converted" } } }]);
});

describe("with a worker", () => {
  useWorker();

  test("a large conversion runs as a job, and so does a large deletion", async () => {
    const { api, id, collection, column, progress } = await largeChange();
    await jobsDone();
    expect(await progress()).toMatchObject({ status: "completed", completed_count: 2100 });
    expect(await column("code", "sort=-code&per_page=2")).toEqual([2099, 2098]);

    await ok(api("DELETE", `${PEOPLE}?consent=true`));
    expect((await api("GET", `/collections/${collection.id}`)).status).toBe(404);
    await ok(api("POST", "/collections", { key: "people", name: "People", fields: withCode() }));
    await jobsDone();
    const left = (table) => pool().query(`SELECT FROM ${table} WHERE workspace_id = $1`, [id]);
    const counts = await Promise.all(["collections", "records", "record_values"].map(left));
    expect(counts.map(({ rowCount }) => rowCount)).toEqual([1, 0, 0]);
  });
});
