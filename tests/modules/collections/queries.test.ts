import { describe, expect, test } from "vitest";
import { BLANK } from "@/lib/core/paging";
import { collectionsModule } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { ok, PEOPLE, peopleWith, RECORDS } from "./support";

const named = (...names) => names.map((name) => ({ name }));
const counts = async (reply) => Object.fromEntries((await ok(reply)).map(({ label, count }) => [label, count]));

test("search finds every word anywhere, whatever its case or accents, and takes wildcards as text", async () => {
  const rows = [
    { name: "Zoë Müller", city: "Łódź" },
    ...named("100% Søren", "a_b\\c", "王小明", "مُحَمَّد", "ОЛЬГА", "O'Neil"),
  ];
  const { column } = await peopleWith([{ key: "name" }, { key: "city" }], rows);
  const found = (text) => column("name", `search=${encodeURIComponent(text)}`);
  const searches = ["lodz  MULL", "%", "_", "小", "محمد", "льг", "o'n"];
  for (const [index, text] of searches.entries()) expect(await found(text), text).toEqual([rows[index].name]);
  expect(await found("\\")).toEqual(["a_b\\c"]);
  expect(await found("zoe soren")).toEqual([]);
});

test("numbers sort as numbers and text without case or accents, with blanks last either way", async () => {
  const rows = [
    { n: 10, name: "zed" },
    { n: -2.5, name: "Émile" },
    {},
    { n: 9, name: "Adam" },
    { n: 0, name: "eve" },
    { n: -30, name: "Ella" },
  ];
  const { column } = await peopleWith([{ key: "name" }, { key: "n", type: "decimal" }], rows);
  expect(await column("n")).toEqual([10, -2.5, null, 9, 0, -30]);
  expect(await column("n", "sort=n")).toEqual([-30, -2.5, 0, 9, 10, null]);
  expect(await column("n", "sort=-n")).toEqual([10, 9, 0, -2.5, -30, null]);
  expect(await column("name", "sort=name")).toEqual(["Adam", "Ella", "Émile", "eve", "zed", null]);
  expect(await column("n", "filter[n]=-2.5..9")).toEqual([-2.5, 9, 0]);
  expect(await column("n", "filter[n]=0")).toEqual([0]);
});

test("every page of every query agrees with a plain filter and sort, whichever way it is run", async () => {
  const rows = Array.from({ length: 150 }, (_, n) => ({
    n,
    score: n % 7 ? (n * 37) % 151 : null,
    team: n % 11 ? "ab"[n % 2] : n % 2 ? "rare" : null,
    tags: ["x", "y", "z"].filter((_tag, index) => n % (index + 2) === 0),
  }));
  const fields = [
    { key: "n", type: "integer" },
    { key: "score", type: "integer" },
    { key: "team" },
    { key: "tags", type: "multi_select" },
  ];
  const { api } = await peopleWith(fields, rows);
  const filters = {
    "": () => true,
    "filter[team]=a": ({ team }) => team === "a",
    "search=rare": ({ team }) => team === "rare",
    [`filter[team]=b&filter[team]=${BLANK}`]: ({ team }) => team === "b" || !team,
    "filter[tags]=x&filter[tags]=y&filter[n]=..120": ({ tags, n }) => n <= 120 && tags.some((tag) => tag !== "z"),
  };
  for (const [query, keeps] of Object.entries(filters)) {
    for (const sign of [0, 1, -1]) {
      const blanksLast = (a, b) => (a.score === null) - (b.score === null);
      const expected = rows
        .filter(keeps)
        .sort((a, b) => sign && (blanksLast(a, b) || sign * (a.score - b.score || a.n - b.n)));
      const listed = [];
      for (let page = 1; page <= Math.ceil(expected.length / 16) + 1; page++) {
        const { body } = await api(
          "GET",
          `${RECORDS}?${query}&sort=${["-score", "", "score"][sign + 1]}&per_page=16&page=${page}`,
        );
        expect(body.meta.total).toBe(expected.length);
        listed.push(...body.data.map(({ values }) => values.n));
      }
      expect(listed, `${query} ${sign}`).toEqual(expected.map(({ n }) => n));
    }
  }
});

test("a filter or a sort that cannot be applied says why", async () => {
  const { api } = await peopleWith([
    { key: "age", type: "integer" },
    { key: "data", type: "json" },
  ]);
  const reason = async (path) => {
    const { status, body } = await api("GET", path);
    expect(status).toBe(422);
    return body.message;
  };
  expect(await reason(`${RECORDS}?filter[agee]=1`)).toMatch(/no field “agee”/);
  expect(await reason(`${RECORDS}?sort=agee`)).toMatch(/no field “agee”/);
  expect(await reason(`${PEOPLE}/options/agee`)).toMatch(/no field “agee”/);
  expect(await reason(`${RECORDS}?filter[age]=old`)).toMatch(/whole number/);
  expect(await reason(`${RECORDS}?sort=data`)).toMatch(/cannot be sorted/);
});

describe("options", () => {
  test("come from what the search and the other filters leave, and follow a write", async () => {
    const fields = [
      { key: "team" },
      { key: "on", type: "boolean" },
      { key: "size", type: "select", options: [{ value: "s", label: "Small" }, "Large"] },
    ];
    const rows = [
      { team: "R&D", on: true, size: "s" },
      { team: "r&d", on: false, size: "Large" },
      { team: "Clinic", on: true, size: "s" },
      { on: true },
    ];
    const { api } = await peopleWith(fields, rows);
    const options = (path) => api("GET", `${PEOPLE}/options/${path}`);
    expect(await ok(options("team"))).toEqual([
      { value: "Clinic", label: "Clinic", count: 1 },
      { value: "R&D", label: "R&D", count: 2 },
    ]);
    expect(await counts(options("team?filter[on]=false&filter[team]=Clinic"))).toEqual({ "r&d": 1, Clinic: 0 });
    expect(await counts(options("on?search=small"))).toEqual({ Yes: 2 });
    expect(await counts(options("size?q=mall"))).toEqual({ Small: 2 });
    expect(await counts(options("team?limit=1&blank=true"))).toEqual({ Clinic: 1, "(blank)": 1 });
    await ok(api("POST", RECORDS, { values: { team: "Clinic" } }));
    expect(await counts(options("team"))).toEqual({ Clinic: 2, "R&D": 2 });
  });

  test("of a date and time are days in the workspace's time zone, as its filter is", async () => {
    const rows = ["2026-07-09T11:59:00Z", "2026-07-09T12:00:00Z", "2026-07-10 23:59"].map((at, n) => ({ at, n }));
    const { api, column } = await peopleWith([{ key: "at", type: "datetime" }, { key: "n" }], rows, {
      time_zone: "Pacific/Auckland",
    });
    expect(await counts(api("GET", `${PEOPLE}/options/at`))).toEqual({ "Jul 9, 2026": 1, "Jul 10, 2026": 2 });
    expect(await column("n", "filter[at]=2026-07-10")).toEqual(["1", "2"]);
    expect(await column("n", "filter[at]=..2026-07-09")).toEqual(["0"]);
  });
});

test("a relation filters, sorts and offers options by the records that it points at", async () => {
  const { api, ids, column } = await peopleWith(
    [{ key: "name" }, { key: "site" }],
    [
      { name: "Zia", site: "North" },
      { name: "Abe", site: "South" },
    ],
  );
  await ok(
    api("PATCH", PEOPLE, {
      fields: [{ key: "name" }, { key: "site" }, { key: "boss", type: "relation", collection: "people" }],
    }),
  );
  for (const [name, boss] of [
    ["C", ids[0]],
    ["D", ids[1]],
    ["E", ids[0]],
  ])
    await ok(api("POST", RECORDS, { values: { name, boss } }));

  expect(await column("name", `filter[boss]=${ids[0]}`)).toEqual(["C", "E"]);
  expect(await column("name", "filter[boss.site]=north&sort=-name&per_page=1")).toEqual(["E"]);
  expect(await column("name", "sort=boss")).toEqual(["D", "C", "E", "Zia", "Abe"]);
  expect(await counts(api("GET", `${PEOPLE}/options/boss`))).toEqual({ Abe: 1, Zia: 2 });
  expect(await counts(api("GET", `${PEOPLE}/options/boss?q=zi`))).toEqual({ Zia: 2 });
  expect(await counts(api("GET", `${PEOPLE}/options/boss.site`))).toEqual({ North: 2, South: 1 });
  expect(await ok(api("GET", `${RECORDS}/${ids[0]}/related`))).toMatchObject([
    { field: "boss", total: 2, records: [{ title: "C" }, { title: "E" }] },
  ]);

  const foreign = (await peopleWith([{ key: "name" }], named("Other"))).ids[0];
  expect((await api("POST", RECORDS, { values: { boss: foreign } })).body.fields).toHaveProperty(["values.boss"]);
});

test("the palette finds records and collections, and the search function serves one workspace only", async () => {
  const [ours, theirs] = [
    await peopleWith([{ key: "name" }], named("Peony Lee", "Bo")),
    await peopleWith([{ key: "name" }], named("Peony Ng")),
  ];
  expect(await inWorkspace(ours.owner, (context) => collectionsModule.search[0].search(context, "peo", 5))).toEqual([
    { title: "People", path: PEOPLE },
    { title: "Peony Lee", subtitle: "People", path: `${PEOPLE}/${ours.ids[0]}` },
  ]);
  const direct = ({ owner }) =>
    inWorkspace(
      owner,
      ({ db }) => db.$queryRaw`SELECT search_records(${theirs.collection.id}, '{%peo%}', false, NULL)`,
    );
  expect([(await direct(theirs)).length, (await direct(ours)).length]).toEqual([1, 0]);
});
