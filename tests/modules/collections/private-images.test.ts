import { expect, test } from "vitest";
import { clearHeldBack } from "@/lib/modules/files/server/held-back";
import { unscoped } from "@/lib/platform/db/client";
import { findWorkspace, systemActor } from "@/lib/platform/directory/workspaces";
import { photo } from "../../support/imports";
import { form } from "../../support/rest";
import { ok, PEOPLE, peopleWith, RECORDS } from "./support";

const privacy = { roles: ["owner"] };
const PHOTO = { key: "photo", type: "image" };
const SCAN = { key: "scan", type: "image", privacy };

async function uploaded(api, name = "a.jpg") {
  return (await ok(api("POST", "/files", form({ file: new File([await photo(4)], name) })))).id;
}

const libraryOf = async (api) => (await ok(api("GET", "/files?sort=created_at"))).map(({ name }) => name);

test("a field refuses a file that it would hide from, or show to, those who see it elsewhere", async () => {
  const wider = { key: "wider", type: "image", privacy: { roles: ["owner", "viewer"] } };
  const { api, as } = await peopleWith([PHOTO, SCAN, wider]);
  const [open, secret] = [await uploaded(api), await uploaded(api)];
  await ok(api("POST", RECORDS, { values: { photo: open, scan: secret } }));

  const refusal = async (values, client = api) => (await client("POST", RECORDS, { values })).body.message;
  expect(await refusal({ scan: open }, await as("editor"))).toMatch(/in use elsewhere/);
  expect(await refusal({ wider: secret })).toMatch(/another field, which is private/);
  expect(await refusal({ photo: secret })).toMatch(/another field, which is private/);
  await ok(api("POST", RECORDS, { values: { photo: open, scan: secret } }));
  const viewer = await as("viewer");
  expect((await viewer("GET", `/files/${open}`)).status).toBe(200);
  expect((await viewer("GET", `/files/${secret}`)).status).toBe(404);
});

test("an upload for a private field is its uploader's alone until it is saved, and is deleted if it never is", async () => {
  const { api, as } = await peopleWith([PHOTO, SCAN]);
  const [editor, viewer] = [await as("editor"), await as("viewer")];
  const hold = async () =>
    (await ok(editor("POST", "/files", form({ private: "true", file: new File([await photo(4)], "a.jpg") })))).id;
  const seenBy = (id) =>
    Promise.all([api, editor, viewer].map(async (client) => (await client("GET", `/files/${id}/content`)).status));
  const [saved, abandoned, recent] = [await hold(), await hold(), await hold()];
  expect([await libraryOf(api), await seenBy(saved)]).toEqual([[], [404, 200, 404]]);
  expect((await api("POST", RECORDS, { values: { scan: saved } })).status).toBe(422);
  await ok(editor("POST", RECORDS, { values: { scan: saved } }));
  expect(await seenBy(saved)).toEqual([200, 404, 404]);

  const age = (id, hours) =>
    unscoped().file.update({ where: { id }, data: { created_at: new Date(Date.now() - hours * 3_600_000) } });
  const [{ workspace_id }] = [await age(saved, 25), await age(abandoned, 25), await age(recent, 23)];
  expect(await unscoped().$queryRaw(clearHeldBack.due)).toEqual([{ workspace_id }]);
  await clearHeldBack.job.run({ actor: systemActor(await findWorkspace({ id: workspace_id })), attempt: 1 }, {});
  const left = await unscoped().file.findMany({ where: { workspace_id }, orderBy: { id: "asc" } });
  expect(left.map(({ id }) => id)).toEqual([saved, recent]);
});

test("removing a private image field deletes its files, past and present", async () => {
  const { api, ids } = await peopleWith([PHOTO, SCAN], [{}]);
  const files = [await uploaded(api), await uploaded(api)];
  for (const scan of files) await ok(api("PATCH", `${RECORDS}/${ids[0]}`, { values: { scan } }));
  await ok(api("PATCH", PEOPLE, { fields: [PHOTO], consent: true }));
  for (const id of files) expect((await api("GET", `/files/${id}`)).status).toBe(404);
});

test("a photo named after a private value loses its name, also when the field is made private later", async () => {
  const fields = [{ key: "nik", privacy }, { key: "guardian", privacy }, PHOTO];
  const { api, as } = await peopleWith([{ key: "name" }, ...fields]);
  const add = async (name, values) =>
    ok(api("POST", RECORDS, { values: { ...values, photo: await uploaded(api, name) } }));
  await add("3173 0000 1111.jpg", { name: "Bo", nik: "317300001111" });
  await add("garcia_ana.jpg", { name: "Ana García", guardian: "Inés García" });
  await add("IMG_0042.jpg", { name: "Cy Dunn", nik: "9" });

  const viewer = await as("viewer");
  expect(await libraryOf(viewer)).toEqual(["photo", "garcia_ana.jpg", "IMG_0042.jpg"]);
  await ok(api("PATCH", PEOPLE, { fields: [{ key: "name", privacy }, ...fields] }));
  expect(await libraryOf(viewer)).toEqual(["photo", "photo", "IMG_0042.jpg"]);
});

test("what becomes of a photo's name confirms no guess at a private value", async () => {
  const { as, ids } = await peopleWith([{ key: "pin", privacy }, PHOTO], [{ pin: "4711" }]);
  const editor = await as("editor");
  await ok(editor("PATCH", `${RECORDS}/${ids[0]}`, { values: { photo: await uploaded(editor, "4711.jpg") } }));
  expect(await libraryOf(editor)).toEqual(["4711.jpg"]);
});
