import { describe, expect, test } from "vitest";
import {
  customFieldOptions,
  customFields,
  deleteCustomValues,
  lookupRecords,
  matchCustomValues,
  readCustomValues,
  readRecords,
  streamRecords,
  undoWrites,
  writeCustomValues,
} from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { ok, PEOPLE, peopleWith, RECORDS } from "./support";

const FIELDS = [{ key: "code", unique: true }, { key: "name" }, { key: "age", type: "integer" }];
const rowsOf = (...rows) => rows.map((values) => ({ values }));

test("a bulk write judges each row after those before it, and a dry run says the same without writing", async () => {
  const { write, ids, column } = await peopleWith(FIELDS, [{ code: "a" }]);
  const rows = [
    ...rowsOf({ code: "b" }, { code: "B" }, { code: "c", age: "old" }, { code: "c" }),
    { id: ids[0], values: { code: "z" } },
    { id: ids[0], values: { code: "z" } },
    { id: "rec_gone", values: {} },
    ...rowsOf({ code: "a" }),
  ];
  const statuses = ["created", "rejected", "rejected", "created", "updated", "unchanged", "rejected", "created"];
  expect((await write(rows, { dryRun: true })).map(({ status }) => status)).toEqual(statuses);
  expect(await column("code")).toEqual(["a"]);

  const results = await write(rows);
  expect(results.map(({ status }) => status)).toEqual(statuses);
  expect(results[1].clashes).toEqual({ code: results[0].id });
  expect(await column("code", "sort=code")).toEqual(["a", "b", "c", "z"]);
});

test("a lookup ignores case, and leading zeros only when asked", async () => {
  const { owner, ids } = await peopleWith(FIELDS, [
    { code: "00123", name: "Sam Lee" },
    { code: "Ab", name: "sam lee" },
  ]);
  const find = (field, values, options?) =>
    inWorkspace(owner, (context) => lookupRecords(context, "people", field, values, options));
  expect(await find("code", ["aB", 123, "00123", ""])).toEqual([[ids[1]], [], [ids[0]], []]);
  expect(await find("code", [123], { ignoreLeadingZeros: true })).toEqual([[ids[0]]]);
  expect(await find("name", ["SAM LEE"])).toEqual([ids]);
});

test("undoing a source's writes trashes what it made and restores what it changed, except later edits", async () => {
  const { api, owner, write, ids, column } = await peopleWith(FIELDS, [
    { code: "a", name: "Ana" },
    { code: "b", name: "Bo", age: 1 },
  ]);
  const source = "imp_1";
  await write(
    [
      { id: ids[0], values: { code: "x", age: 5 } },
      { id: ids[1], values: { name: "Bob", age: 2 } },
      ...rowsOf({ code: "a" }),
    ],
    { source },
  );
  await write([{ id: ids[0], values: { age: 6 } }], { source });
  await ok(api("PATCH", `${RECORDS}/${ids[1]}`, { values: { name: "Robert" } }));

  const totals = { trashed: 0, restored: 0, kept: 0 };
  for (let step = { done: false }; !step.done;) {
    step = await inWorkspace(owner, (context) => undoWrites(context, "people", source, 1));
    for (const name of Object.keys(totals)) totals[name] += step[name];
  }
  expect(totals).toEqual({ trashed: 1, restored: 1, kept: 1 });
  expect([await column("code"), await column("name"), await column("age")]).toEqual([
    ["a", "b"],
    ["Ana", "Robert"],
    [null, 1],
  ]);
});

test("a stream gives each selected record once, in order, across chunks", async () => {
  const ages = Array.from({ length: 2050 }, (_, age) => age);
  const { owner, ids } = await peopleWith(
    FIELDS,
    ages.map((age) => ({ age })),
  );
  const streamed = async (selection) => {
    const seen = [];
    for await (const records of streamRecords(owner, "people", selection))
      seen.push(...records.map(({ values }) => values.age));
    return seen;
  };
  expect(await streamed({ matching: { filter: {} }, except: [] })).toEqual(ages);
  expect(await streamed({ matching: { filter: {}, sort: "-age" }, except: [ids[0]] })).toEqual(ages.slice(1).reverse());
  expect(await streamed({ ids: [ids[9], "rec_gone", ids[2]] })).toEqual([9, 2]);
});

test("a read brings related records under their own privacy, and needs the permission", async () => {
  const { api, member, ids } = await peopleWith(
    [{ key: "name" }, { key: "pin", privacy: { mode: "mask" } }],
    [{ name: "Ana", pin: "12345" }],
  );
  await ok(
    api("POST", "/collections", {
      key: "pets",
      name: "Pets",
      fields: [{ key: "keeper", type: "relation", collection: "people" }],
    }),
  );
  const pet = await ok(api("POST", "/collections/pets/records", { values: { keeper: ids[0] } }));
  const read = async (role) =>
    inWorkspace(await member(role), (context) => readRecords(context, "pets", [pet.id], { related: true }));
  expect(await read("viewer")).toMatchObject([
    { labels: { keeper: "Ana" }, related: { keeper: { values: { name: "Ana", pin: "1***5" } } } },
  ]);
  await expect(read([])).rejects.toMatchObject({ code: "forbidden" });

  await ok(api("DELETE", `${RECORDS}/${ids[0]}`));
  await ok(api("POST", `${PEOPLE}/trash/erase`, { selection: { ids } }));
  expect((await read("viewer"))[0].values).toEqual({ keeper: null });
});

describe("custom fields", () => {
  const SET = "/collections/_members";

  async function withSet() {
    const people = await peopleWith(FIELDS);
    expect(await ok(people.api("GET", SET))).toMatchObject({ revision: 0, fields: [] });
    await ok(
      people.api("PATCH", SET, {
        fields: [
          { key: "desk", type: "integer", unique: true },
          { key: "remote", type: "boolean" },
        ],
      }),
    );
    const call = (work, ...rest) => inWorkspace(people.owner, (context) => work(context, "members", ...rest));
    await call(writeCustomValues, "mem_1", { desk: 0, remote: false });
    return { ...people, call };
  }

  test("are written, read, filtered and removed under their owner's id", async () => {
    const { call } = await withSet();
    await call(writeCustomValues, "mem_1", { remote: true });
    await expect(call(writeCustomValues, "mem_2", { desk: 0 })).rejects.toMatchObject({
      extra: { fields: { "custom.desk": [{}] } },
    });
    const read = async () =>
      [...(await call(readCustomValues, ["mem_1", "mem_2"])).values()].map(({ values }) => values);
    expect(await read()).toEqual([
      { desk: 0, remote: true },
      { desk: null, remote: null },
    ]);
    expect(await call(matchCustomValues, { remote: ["true"] })).toEqual(["mem_1"]);
    expect(await call(customFieldOptions, "remote", ["mem_1"])).toEqual([{ value: "true", label: "Yes", count: 1 }]);
    await call(deleteCustomValues, ["mem_1"]);
    expect((await read())[0]).toEqual({ desk: null, remote: null });
  });

  test("that are private can be opened for editing before they have a value", async () => {
    const { api } = await peopleWith(FIELDS);
    await ok(api("PATCH", SET, { fields: [{ key: "pay", privacy: { roles: ["owner"] } }] }));
    expect(await ok(api("POST", `${SET}/reveal`, { record_ids: ["mem_1"], fields: ["pay"] }))).toEqual([
      { record_id: "mem_1", field: "pay", value: null, text: "" },
    ]);
  });

  test("keep their values while switched off, and are no collection of records", async () => {
    const { api, call } = await withSet();
    await ok(api("PATCH", SET, { enabled: false }));
    expect(await call(customFields)).toEqual([]);
    await ok(api("PATCH", SET, { enabled: true }));
    expect((await call(readCustomValues, ["mem_1"])).get("mem_1").values).toEqual({ desk: 0, remote: false });
    expect((await api("GET", `${SET}/records`)).status).toBe(404);
    expect(await ok(api("GET", "/collections"))).toHaveLength(1);
  });
});
