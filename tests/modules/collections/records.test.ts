import { expect, test } from "vitest";
import { pool } from "@/lib/platform/db/client";
import { ok, PEOPLE, peopleWith, RECORDS } from "./support";

const FIELDS = [
  { key: "staff_id", label: "Staff ID", type: "text", required: true, unique: true },
  { key: "name", label: "Name", type: "text" },
  { key: "age", label: "Age", type: "integer" },
  { key: "active", label: "Active", type: "boolean" },
];

test("a program creates, reads, changes and deletes a record", async () => {
  const { api } = await peopleWith(FIELDS);
  expect(await ok(api("GET", PEOPLE))).toMatchObject({ key: "people", name: "People", fields: FIELDS });

  const created = await api("POST", RECORDS, { values: { staff_id: "00123", name: "Ana", age: 0, active: false } });
  expect(created.status).toBe(201);
  const path = `${RECORDS}/${created.body.data.id}`;
  expect((await ok(api("GET", path))).values).toEqual({ staff_id: "00123", name: "Ana", age: 0, active: false });

  const changed = await ok(api("PATCH", path, { values: { name: null, age: "41" } }));
  expect(changed.values).toEqual({ staff_id: "00123", name: null, age: 41, active: false });

  await ok(api("DELETE", path));
  for (const method of ["GET", "DELETE"]) expect((await api(method, path)).status).toBe(404);
  expect((await api("PATCH", path, { values: {} })).status).toBe(404);
  expect((await api("GET", RECORDS)).body).toEqual({
    data: [],
    meta: { current_page: 1, last_page: 1, per_page: 25, total: 0 },
  });
});

test("each bad value is named by its field, and nothing is saved", async () => {
  const { api, column } = await peopleWith(FIELDS, [{ staff_id: "Éa1" }]);
  const { status, body } = await api("POST", RECORDS, { values: { staff_id: "éA1", age: 1.5, nmae: "x" } });
  expect(status).toBe(422);
  expect(body.fields).toEqual({
    "values.staff_id": ["Another record already has this Staff ID."],
    "values.age": ["This must be a whole number."],
    "values.nmae": ["There is no field “nmae”. The fields are: staff_id, name, age, active."],
  });
  expect((await api("POST", RECORDS, { values: { staff_id: "  " } })).body.fields).toEqual({
    "values.staff_id": ["This is required."],
  });
  await ok(api("POST", RECORDS, { values: { staff_id: "Ea1" } }));
  expect(await column("staff_id")).toEqual(["Éa1", "Ea1"]);
});

test("of many people saving one unique value at once, one succeeds, and auto-numbers never repeat", async () => {
  const { api, column } = await peopleWith([...FIELDS, { key: "number", type: "auto-number" }]);
  const save = (staff_id) => api("POST", RECORDS, { values: { staff_id } });
  const replies = await Promise.all([..."aaaaAAAAbcde"].map(save));
  expect(replies.filter(({ status }) => status === 201)).toHaveLength(5);
  expect(await column("number")).toEqual([1, 2, 3, 4, 5]);
  expect((await api("GET", RECORDS)).body.meta.total).toBe(5);
});

test("a role that may only write gets no values back", async () => {
  const { as, ids } = await peopleWith(FIELDS, [{ staff_id: "1", name: "Ana" }]);
  const reply = await ok((await as(["records.write"]))("PATCH", `${RECORDS}/${ids[0]}`, { values: { age: 3 } }));
  expect([reply.version, reply.title, reply.values]).toEqual([2, "", {}]);
});

test("saving over someone's newer change is refused, and shows it", async () => {
  const { api, ids } = await peopleWith(FIELDS, [{ staff_id: "1" }]);
  await ok(api("PATCH", `${RECORDS}/${ids[0]}`, { values: { name: "First" }, version: 1 }));
  const { status, body } = await api("PATCH", `${RECORDS}/${ids[0]}`, { values: { name: "Second" }, version: 1 });
  expect(status).toBe(409);
  expect(body.details).toMatchObject({ version: 2, values: { name: "First" } });
});

test("the trash frees a unique value, and refuses to restore a record into a clash", async () => {
  const { api, ids, column } = await peopleWith(FIELDS, [
    { staff_id: "1", name: "Ana" },
    { staff_id: "2", name: "Bo" },
  ]);
  expect(await ok(api("POST", `${PEOPLE}/trash`, { selection: { matching: {} } }))).toEqual({ count: 2 });
  expect(await column("name", "trashed=true&sort=-name")).toEqual(["Bo", "Ana"]);
  expect(await column("name", "trashed=true&search=ana")).toEqual(["Ana"]);
  expect(await column("name", "search=ana")).toEqual([]);

  await ok(api("POST", RECORDS, { values: { staff_id: "1", name: "Cy" } }));
  const clash = await api("POST", `${PEOPLE}/trash/restore`, { selection: { ids } });
  expect(clash.status).toBe(409);
  expect(clash.body.message).toMatch(/^Ana: Staff ID/);
  await ok(api("POST", `${PEOPLE}/trash/restore`, { selection: { ids: [ids[1]] } }));
  expect(await column("name", "filter[staff_id]=2")).toEqual(["Bo"]);
  expect(await ok(api("GET", PEOPLE))).toMatchObject({ record_count: 2, trash_count: 1 });
});

test("erasing takes only records in the trash, and leaves nothing of them; nor does deleting the workspace", async () => {
  const { api, ids, id } = await peopleWith(FIELDS, [{ staff_id: "1" }, { staff_id: "2" }]);
  const left = async () => {
    const tables = ["records", "record_values", "record_edits"];
    const counts = tables.map((table) => pool().query(`SELECT FROM ${table} WHERE workspace_id = $1`, [id]));
    return (await Promise.all(counts)).map(({ rowCount }) => rowCount);
  };
  for (const each of ids) await ok(api("PATCH", `${RECORDS}/${each}`, { values: { age: 3 } }));
  await ok(api("DELETE", `${RECORDS}/${ids[0]}`));
  expect(await ok(api("POST", `${PEOPLE}/trash/erase`, { selection: { ids } }))).toEqual({ count: 1 });
  expect(await left()).toEqual([1, 2, 1]);
  await pool().query("DELETE FROM workspaces WHERE id = $1", [id]);
  expect(await left()).toEqual([0, 0, 0]);
});

test("a bulk edit changes all that match, or none", async () => {
  const { api, ids, column } = await peopleWith(
    FIELDS,
    [1, 2, 3, 4].map((age) => ({ staff_id: `s${age}`, age })),
  );
  const selection = { matching: { filter: { age: "2.." } }, except: [ids[3]] };
  expect(await ok(api("PATCH", RECORDS, { selection, values: { active: false } }))).toEqual({ count: 2 });
  expect(await column("active")).toEqual([null, false, false, null]);
  expect(await column("age", "sort=-updated_at")).toEqual([3, 2, 4, 1]);
  expect(await column("age", "sort=updated_at&filter[age]=3..")).toEqual([4, 3]);
  expect((await api("PATCH", RECORDS, { selection, values: { staff_id: "same" } })).status).toBe(422);
  expect(await column("staff_id")).toEqual(["s1", "s2", "s3", "s4"]);
});

test("history shows each version under today's fields, and restores one", async () => {
  const { api, ids, collection } = await peopleWith(FIELDS, [{ staff_id: "1", name: "Ana", age: 30 }]);
  const path = `${RECORDS}/${ids[0]}`;
  for (const values of [{ age: 31 }, { age: 31 }, { name: null, active: true }])
    await ok(api("PATCH", path, { values }));
  const fields = collection.fields.map((field) =>
    field.key === "age" ? { ...field, key: "years", type: "text" } : field,
  );
  await ok(api("PATCH", PEOPLE, { fields }));

  expect(await ok(api("GET", `${path}/history`))).toMatchObject([
    { version: 3, changed: ["name", "active"], values: { name: null, years: "31" } },
    { version: 2, changed: ["years"], values: { name: "Ana", years: "31" } },
    { version: 1, action: "created", actor: "Test owner", values: { years: "30", active: null } },
  ]);
  const restored = await ok(api("POST", `${path}/history/1/restore`));
  expect(restored).toMatchObject({ version: 4, values: { name: "Ana", years: "30", active: null } });
});

test("keys that objects inherit, or in any script, are ordinary fields", async () => {
  const keys = ["constructor", "toString", "id", "الاسم", "2026"];
  const { api, column } = await peopleWith(
    keys.map((key) => ({ key })),
    [{}, Object.fromEntries(keys.map((key) => [key, `a ${key}`]))],
  );
  for (const key of keys) {
    expect(await column(key, `sort=${key}`)).toEqual([`a ${key}`, null]);
    expect(await column(key, `filter[${key}]=a ${key}`)).toEqual([`a ${key}`]);
    expect(await ok(api("GET", `${PEOPLE}/options/${key}`))).toEqual([
      { value: `a ${key}`, label: `a ${key}`, count: 1 },
    ]);
  }
});
