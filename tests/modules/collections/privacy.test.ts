import sharp from "sharp";
import { expect, test } from "vitest";
import { STAND_IN } from "@/lib/modules/collections/schema";
import { createRecord, listRecords, readRecords, revealValues } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { form } from "../../support/rest";
import { ok, PEOPLE, peopleWith, RECORDS } from "./support";

const REAL = "james@example.com";
const MASKED = "j***s@example.com";

const fieldsWith = (privacy) => [{ key: "name" }, { key: "email", type: "email", privacy }];
const withPrivacy = (privacy) => peopleWith(fieldsWith(privacy), [{ name: "James", email: REAL }]);
const reveal = (client, ids) => client("POST", `${PEOPLE}/reveal`, { record_ids: ids, fields: ["email"] });

async function logged(workspaceId, action) {
  return (
    await pool().query("SELECT * FROM audit_events WHERE workspace_id = $1 AND action = $2", [workspaceId, action])
  ).rows;
}

test.each([
  ["blur", REAL, STAND_IN, 200],
  ["blur_auth", REAL, STAND_IN, 200],
  ["blur_click", STAND_IN, STAND_IN, 200],
  ["blur_hover", STAND_IN, STAND_IN, 200],
  [undefined, STAND_IN, STAND_IN, 200],
  ["mask", REAL, MASKED, 200],
  ["hybrid", MASKED, MASKED, 403],
  ["disabled", REAL, REAL, 200],
])("under %s an allowed role gets %s and another %s", async (mode, allowed, other, revealStatus) => {
  const { api, as, column, ids } = await withPrivacy({ mode, roles: ["owner"] });
  expect([await column("email"), await column("email", "", await as("viewer"))]).toEqual([[allowed], [other]]);
  expect((await reveal(api, ids)).status).toBe(revealStatus);
});

test.each([
  [{}, []],
  [{ roles: ["editor"] }, ["editor"]],
  [{ permissions: ["privacy.reveal"] }, ["owner", "admin", "custom"]],
  [{ permissions: ["privacy.reveal"], hidden_roles: ["admin"] }, ["owner", "custom"]],
  [{ roles: ["owner"], never: true }, []],
])("%j lets %j reveal", async (privacy, expected) => {
  const { as, ids } = await withPrivacy(privacy);
  const allowed = [];
  for (const role of ["owner", "admin", "editor", "viewer", "custom"]) {
    const { status, body } = await reveal(await as(role === "custom" ? ["records.read", "privacy.reveal"] : role), ids);
    if (status === 403) continue;
    expect(body.data).toMatchObject([{ value: REAL }]);
    allowed.push(role);
  }
  expect(allowed).toEqual(expected);
});

test("a rule in code decides record by record, and opens no filter", async () => {
  const { member } = await withPrivacy({ mode: "mask", rule: "creator" });
  const editor = await member("editor");
  await createRecord.call(editor, { key: "people", values: { email: "mine@example.com" } });
  expect((await listRecords.call(editor, { key: "people" })).data.map(({ values }) => values.email)).toEqual([
    MASKED,
    "mine@example.com",
  ]);
  await expect(listRecords.call(editor, { key: "people", sort: "email" })).rejects.toMatchObject({ code: "forbidden" });
});

test("a reveal is logged with who, field, record, page, mode, address and browser, and no value", async () => {
  const { id, owner, ids } = await withPrivacy({ roles: ["owner"] });
  const actor = { ...owner, address: "192.0.2.7", user_agent: "Browser/1" };
  await revealValues.call(actor, { key: "people", record_ids: ids, page: `/people?search=${REAL}`, trigger: "toggle" });
  const entries = await logged(id, "private_values.reveal");
  expect(entries).toMatchObject([
    { actor_id: owner.id, record_id: ids[0], address: "192.0.2.7", user_agent: "Browser/1" },
  ]);
  expect(entries[0].after).toEqual({ field: "email", page: "/people", mode: "blur_click", trigger: "toggle" });
});

test("search, filter, sort and options cannot probe a value, also one made private later", async () => {
  const { api, as, column } = await withPrivacy(undefined);
  const viewer = await as("viewer");
  expect(await column("name", "search=example", viewer)).toEqual(["James"]);
  expect((await viewer("GET", `${PEOPLE}/options/email`)).status).toBe(200);
  await ok(api("PATCH", PEOPLE, { fields: fieldsWith({ roles: ["owner"] }), title_field: "email" }));

  expect(await column("name", "search=example", viewer)).toEqual([]);
  for (const path of [
    `records?filter[email]=${REAL}`,
    "records?sort=-email",
    "options/email",
    "options/name?filter[email]=__blank__",
  ]) {
    expect((await viewer("GET", `${PEOPLE}/${path}`)).status, path).toBe(403);
  }
  expect((await ok(viewer("GET", RECORDS)))[0].title).toBe("James");
  expect(await column("name", `search=example&filter[email]=${REAL}`)).toEqual(["James"]);
  expect((await api("GET", `${PEOPLE}/options/email`)).status, "options would be an unlogged reveal").toBe(403);
});

test("saving what was shown never writes over the real value, and a right guess looks like a wrong one", async () => {
  const { as, ids, column } = await withPrivacy({ mode: "mask", roles: ["owner"] });
  const editor = await as("editor");
  const save = (email) => ok(editor("PATCH", `${RECORDS}/${ids[0]}`, { values: { name: "Jim", email } }));
  for (const shown of [MASKED, STAND_IN, "***", "o*******e@example.org"]) await save(shown);
  expect(await column("email")).toEqual([REAL]);
  expect([(await save(REAL)).version, (await save("new@example.com")).version]).toEqual([3, 4]);
  expect(await column("email")).toEqual(["new@example.com"]);
});

test("only the privacy permission changes a private field, though a designer may relabel it", async () => {
  const { as, collection } = await withPrivacy({ roles: ["owner"] });
  const designer = await as(["records.read", "collections.design"]);
  const [name, email] = collection.fields;
  const status = async (...fields) => (await designer("PATCH", PEOPLE, { fields, consent: true })).status;
  for (const change of [{ privacy: null }, { privacy: { mode: "disabled" } }, { type: "integer" }, { unique: true }]) {
    expect(await status(name, { ...email, ...change })).toBe(403);
  }
  expect([await status(name), await status({ ...name, privacy: {} }, email)]).toEqual([403, 403]);
  expect(await status({ ...email, label: "Address" }, name)).toBe(200);
});

test("workspace defaults apply to fields that name none", async () => {
  const { api, as } = await withPrivacy({});
  await ok(api("PATCH", "/privacy", { mode: "hybrid", blur: 9 }));
  expect((await ok((await as("viewer"))("GET", RECORDS)))[0]).toMatchObject({
    values: { email: MASKED },
    concealed: { email: { mode: "hybrid", blur: 9 } },
  });
  expect((await api("PATCH", "/privacy", { mode: "disabled" })).status).toBe(422);
});

test("printing gives real values to those who may reveal, exporting also needs its permission, and both are logged", async () => {
  const { id, member, ids } = await withPrivacy({ roles: ["admin", "editor"] });
  const read = async (role, privacy) =>
    (await inWorkspace(await member(role), (context) => readRecords(context, "people", ids, { privacy })))[0].values
      .email;
  expect([await read("viewer", "print"), await read("editor", "export"), await read("owner", "export")]).toEqual([
    MASKED,
    MASKED,
    MASKED,
  ]);
  expect([await read("admin", "masked"), await read("admin", "omit")]).toEqual([MASKED, null]);
  expect([await read("editor", "print"), await read("admin", "export")]).toEqual([REAL, REAL]);
  for (const action of ["private_values.print", "private_values.export"]) {
    expect(await logged(id, action)).toMatchObject([{ after: { fields: ["email"], record_ids: ids } }]);
  }
});

test("a private image's files, past and present, are out of a viewer's reach, and erasing the record deletes them", async () => {
  const { api, as, ids } = await peopleWith([{ key: "photo", type: "image" }], [{}]);
  const files = [];
  for (const background of ["red", "blue", "green"]) {
    const bytes = await sharp({ create: { width: 4, height: 4, channels: 3, background } })
      .png()
      .toBuffer();
    files.push((await ok(api("POST", "/files", form({ file: new File([bytes], "a.png") })))).id);
  }
  const set = (photo) => ok(api("PATCH", `${RECORDS}/${ids[0]}`, { values: { photo } }));
  const statuses = (client) =>
    Promise.all(files.map(async (id) => (await client("GET", `/files/${id}/content`)).status));
  await set(files[0]);
  await set(files[1]);
  await ok(api("PATCH", PEOPLE, { fields: [{ key: "photo", type: "image", privacy: { roles: ["owner"] } }] }));
  await set(files[2]);
  expect([await statuses(await as("viewer")), await statuses(api)]).toEqual([
    [404, 404, 404],
    [200, 200, 200],
  ]);

  await ok(api("DELETE", `${RECORDS}/${ids[0]}`));
  await ok(api("POST", `${PEOPLE}/trash/erase`, { selection: { ids } }));
  expect(await statuses(api)).toEqual([404, 404, 404]);
});
