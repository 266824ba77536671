import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { MAX_REPLY_BYTES, MAX_SYNC_PAGES, MAX_SYNC_ROWS } from "@/lib/modules/sources/schema";
import { NEXT, pageOf, people, query, remote, Reply, runJobs, syncer, threePages } from "./support";

const ALL = people(1, 2, 3, 4, 5);
const FIVE = ALL.map(({ name }) => name);
const from = (start) => ALL.slice(start, start + 2);
const number = (url, name) => Number(url.searchParams.get(name) ?? 0);

describe("paging", () => {
  test.each([
    ["page number", { type: "page" }, (url) => ({ data: from(pageOf(url) * 2 - 2) })],
    ["page number from 0", { type: "page", param: "p", start: 0 }, (url) => ({ data: from(number(url, "p") * 2) })],
    [
      "pages that end in 404",
      { type: "page" },
      (url) => (pageOf(url) > 3 ? new Reply(404) : { data: from(pageOf(url) * 2 - 2) }),
    ],
    ["pages that end by repeating", { type: "page" }, (url) => ({ data: from(Math.min(pageOf(url), 3) * 2 - 2) })],
    ["offset", { type: "offset", param: "skip" }, (url) => ({ data: from(number(url, "skip")) })],
    [
      "offset up to a total",
      { type: "offset", total_path: "meta.total" },
      (url) => (number(url, "offset") > 4 ? new Reply(400) : { data: from(number(url, "offset")), meta: { total: 5 } }),
    ],
    [
      "cursor",
      { type: "cursor", path: "meta.next" },
      (url) => {
        const start = url.searchParams.get("cursor")?.split("+&=").length ?? 0;
        return { data: from(start), meta: { next: start < 4 ? "+&=".repeat(start + 1) : "" } };
      },
    ],
    [
      "the last row's id",
      { type: "cursor", param: "after", more_path: "has_more" },
      (url) => ({ data: from(number(url, "after")), has_more: number(url, "after") < 4 }),
    ],
    [
      "a next address under a key with a dot",
      { type: "next_url", path: "@odata.nextLink" },
      (url) => ({
        data: from(number(url, "s")),
        ...(number(url, "s") < 4 && { "@odata.nextLink": `/list?s=${number(url, "s") + 2}` }),
      }),
    ],
    [
      "the Link header",
      { type: "link_header" },
      (url) => {
        const start = number(url, "s");
        const link = `</first>; title="a, <b>; c"; rel="first"${start < 4 ? `, <?s=${start + 2}&f=a,b>; rel="next last"` : ""}`;
        return new Reply(200, JSON.stringify({ data: from(start) }), { link });
      },
    ],
  ])("by %s reads every row once", async (_name, pagination, answer) => {
    const { source, sync, names } = await syncer();
    const report = await sync(await source((await remote(answer)).url, { pagination }));
    expect(report).toMatchObject({ status: "completed", fetched: 5, created: 5, duplicates: 0, issues: [] });
    expect(await names()).toEqual(FIVE);
  });

  test.each([
    [
      "a link back to the first page",
      NEXT.pagination,
      (url) => ({ data: people(pageOf(url)), next: pageOf(url) > 1 ? "/" : "?page=2" }),
      2,
    ],
    ["an ignored page number", { type: "page" }, () => ({ data: ALL }), 2],
    [
      "ever new links to the same rows",
      NEXT.pagination,
      (url) => ({ data: ALL, next: `?page=${pageOf(url) + 1}` }),
      26,
    ],
  ])("stops at %s and writes nothing", async (_name, pagination, answer, requests) => {
    const { source, sync, names } = await syncer();
    const api = await remote(answer);
    expect(await sync(await source(api.url, { pagination }))).toMatchObject({
      status: "failed",
      error: expect.stringContaining("loop"),
    });
    expect(api.requests).toHaveLength(requests);
    expect(await names()).toEqual([]);
  });

  test.each([
    ["rows", { fetched: MAX_SYNC_ROWS - 1 }],
    ["pages", { pages: MAX_SYNC_PAGES - 1 }],
  ])(
    "stops just past the limit on %s",
    async (what, { fetched = 0, pages = 0 }: { fetched?: number; pages?: number }) => {
      const { source, succeed, id } = await syncer();
      const sync = await succeed("POST", `/sources/${(await source((await remote(threePages)).url, NEXT)).id}/syncs`);
      await query("UPDATE syncs SET fetched = $2, pages = $3 WHERE id = $1", sync.id, fetched, pages);
      await runJobs(id);
      expect((await succeed("GET", `/syncs/${sync.id}`)).error).toMatch(new RegExp(`more than [\\d,]+ ${what}`));
    },
  );
});

describe("an awkward server", () => {
  test("is left alone for as long as it asks, and asked again after a fault", async () => {
    const { source, sync, names } = await syncer();
    const date = new Date("2001-01-01T00:00:00Z");
    const later = new Date(+date + 90_000).toUTCString();
    const script = [
      new Reply(429, "", { "retry-after": "7" }),
      null,
      new Reply(429, "", { "retry-after": later, date: date.toUTCString() }),
      null,
      new Reply(500),
      new Reply(503),
      new Reply(429),
      new Reply(502),
    ];
    const api = await remote((url) => script.shift() ?? threePages(url));
    expect(await sync(await source(api.url, NEXT))).toMatchObject({
      status: "completed",
      created: 6,
      waits: [7, 90, 1, 2, 4, 8],
    });
    expect(api.requests.map(({ url }) => pageOf(new URL(url, api.url)))).toEqual([1, 1, 2, 2, 3, 3, 3, 3, 3]);
    expect(await names()).toHaveLength(6);
  });

  test("cannot harm the last good data, however page three fails", async () => {
    const { source, sync, records, succeed } = await syncer();
    const api = await remote(threePages);
    const made = await source(api.url, NEXT);
    await sync(made);
    const [before, { synced_at }] = [await records(), await succeed("GET", `/sources/${made.id}`)];

    const failures = [
      [new Reply(500), "status 500", 3],
      [new Reply(429, "", { "retry-after": "1" }), "too many requests", 10],
      [new Reply(429, "", { "retry-after": "3601" }), "about an hour", 0],
      [new Reply(401), "refused access", 0],
      [new Reply(404), "status 404", 0],
      [new Reply(200, "<!doctype html><p>Sign in", { "content-type": "application/json" }), "web page", 0],
      [new Reply(200, "Service unavailable"), "not valid JSON", 0],
      [new Reply(200, '{"data":[{"id":5,"na'), "not valid JSON", 0],
      [new Reply(200, Buffer.from('{"data":[{"id":5,"name":"\xE9"}]}', "latin1")), "not UTF-8", 0],
      [new Reply(200), "nothing at all", 0],
      [new Reply(204), "nothing at all", 0],
      [new Reply(200, Buffer.alloc(MAX_REPLY_BYTES + 1, " ")), "50 MB", 0],
      [{ error: "oops" }, "no list of rows at “data”", 0],
      [{ data: null }, "no list of rows at “data”", 0],
      [{ data: [], next: { href: "/" } }, "neither text nor a number", 0],
      [{ data: [], next: "ftp://127.0.0.1/" }, "not a usable web address", 0],
    ] as const;
    for (const [reply, cause, retries] of failures) {
      api.answer = (url) =>
        pageOf(url) === 3 ? reply : { ...threePages(url), data: [{ id: pageOf(url), name: "Changed" }] };
      const report = await sync(made);
      expect(report).toMatchObject({
        status: "failed",
        error: expect.stringContaining(cause),
        updated: 0,
        archived: 0,
      });
      expect(report.waits, cause).toHaveLength(retries);
    }
    expect(await records()).toEqual(before);
    expect(await succeed("GET", "/collections/people/sources")).toMatchObject([{ status: "failed", synced_at }]);
    expect(await query("SELECT FROM sync_rows")).toEqual([]);
  });

  test.each([
    ["an empty page short of the total", { type: "page", total_path: "total" }, { total: 6 }, { data: [] }],
    ["a lost link short of the total", { ...NEXT.pagination, total_path: "total" }, { total: 6 }, { data: people(3) }],
    ["a lost link with more to come", { ...NEXT.pagination, more_path: "more" }, {}, { data: people(3), more: true }],
    ["a 404 with more to come", { type: "page", more_path: "more" }, { more: true }, new Reply(404)],
  ])("has nothing archived after %s", async (_name, pagination, promise, second) => {
    const { source, sync, names } = await syncer();
    const api = await remote((url) => (pageOf(url) > 3 ? { data: [] } : { ...threePages(url), total: 6 }));
    const made = await source(api.url, { pagination });
    expect(await sync(made)).toMatchObject({ created: 6, issues: [] });
    api.answer = (url) =>
      pageOf(url) > 1 ? second : { ...threePages(url), ...promise, data: [{ id: 1, name: "Changed" }, ...people(2)] };
    expect(await sync(made)).toMatchObject({
      status: "completed",
      archived: 0,
      issues: [{ message: expect.stringContaining("nothing was archived") }],
    });
    expect(await names()).toEqual(["Changed", "P2", "P3", "P4", "P5", "P6"]);
    api.answer = (url) => ({ data: pageOf(url) > 1 ? [] : people(1), total: 1, more: false });
    expect(await sync(made)).toMatchObject({ archived: 5, issues: [] });
  });

  test("keeps apart ids past 2^53, and reports rows and values that it cannot use", async () => {
    const { define, source, sync, values } = await syncer();
    await define([
      { key: "name", required: true },
      { key: "code" },
      { key: "age", type: "integer" },
      { key: "town", default: "Oslo" },
    ]);
    const body = `\uFEFF{"data":[
      {"id":9007199254740992,"name":"A: 9007199254740993","age":"41","address":{"town":"Bergen"}},
      {"id":9007199254740993.0,"name":"B","age":"old","address":null},
      {"id":0,"name":"Zero","age":0,"address":{"town":{"no":1}}},
      {"id":7,"name":"First"}, {"id":"7","name":"Second","age":9007199254740993},
      {"name":"No id"}, null, {"id":"${"x".repeat(201)}","name":"Long id"},
      {"id":8,"name":null}, {"id":9,"name":"Nul\\u0000"}, {"id":10,"name":"${"x".repeat(1_000_000)}"}]}`;
    const api = await remote(() => new Reply(200, body));
    const report = await sync(
      await source(api.url, { mapping: { name: "name", code: "id", age: "age", town: "address.town" } }),
    );
    expect(await values()).toEqual([
      { name: "A: 9007199254740993", code: "9007199254740992", age: 41, town: "Bergen" },
      { name: "B", code: "9007199254740993", age: null, town: null },
      { name: "Zero", code: "0", age: 0, town: null },
      { name: "Second", code: "7", age: null, town: null },
    ]);
    expect(report).toMatchObject({ status: "completed", fetched: 11, created: 4, duplicates: 1, rejected: 6 });
    expect(report.issues.map(({ row, field, rejected }) => `${row} ${field} ${rejected}`).join()).toBe(
      "2 age false,3 town false,4 age false,5 null false,6 null true,7 null true,8 null true,9 name true,10 name true,11 null true",
    );
  });

  test("lists the first 200 problems and counts the rest", async () => {
    const { source, sync } = await syncer();
    const api = await remote(() => ({ data: [...people(1), ...Array(201).fill({})] }));
    const { issues, issue_count } = await sync(await source(api.url));
    expect([issues.length, issue_count]).toEqual([200, 201]);
  });
});

describe("credentials", () => {
  const SECRET = "s3cret-value";
  const sent = ({ url, headers }) => `${url} ${JSON.stringify(headers)}`;

  test.each([
    [{ type: "bearer", token: SECRET }, `"authorization":"Bearer ${SECRET}"`],
    [{ type: "header", name: "X-Api-Key", value: SECRET }, `"x-api-key":"${SECRET}"`],
    [{ type: "basic", username: "ana", password: SECRET }, `"authorization":"Basic ${btoa(`ana:${SECRET}`)}"`],
    [{ type: "query", name: "key", value: SECRET }, `key=${SECRET}`],
  ])("of type $type go to the source's origin alone, and are never shown", async (auth, expected) => {
    const { source, sync, succeed, api: call, id } = await syncer();
    const other = await remote((url) => ({
      data: people(pageOf(url)),
      next: pageOf(url) === 2 ? "?page=3" : `${home.url}/?page=${pageOf(url) + 1}`,
    }));
    const home = await remote((url) => {
      if (pageOf(url) === 4) return new Reply(302, "", { location: `${other.url}/?page=4` });
      return {
        data: people(pageOf(url)),
        next: pageOf(url) === 1 ? `${other.url}/?page=2&${url.search.slice(1)}` : null,
      };
    });
    const made = await source(home.url, { ...NEXT, auth });
    expect(await sync(made)).toMatchObject({ status: "completed", created: 5 });
    expect(home.requests.map((request) => sent(request).includes(expected))).toEqual([true, true, true]);
    expect(other.requests).toHaveLength(3);
    expect(other.requests.map(sent).join()).not.toMatch(/s3cret|authorization|api-key/);

    const stored = await query("SELECT s::text FROM sources s WHERE workspace_id = $1", id);
    const shown = [made, await succeed("GET", "/sources"), await succeed("GET", "/audit-events"), stored];
    expect(JSON.stringify(shown)).not.toContain(SECRET);
    expect((await call("PATCH", `/sources/${made.id}`, { url: other.url })).body.message).toContain("another server");
    expect((await call("POST", "/source-previews", { url: other.url, source_id: made.id })).status).toBe(422);
    expect(other.requests).toHaveLength(3);
  });

  test("in an address are moved out of it, and can be replaced", async () => {
    const { source, sync, succeed, api: call } = await syncer();
    const api = await remote(() => ({ data: ALL }));
    const made = await source(api.url.replace("//", "//ana:p%40ss@"));
    expect(made).toMatchObject({ url: `${api.url}/`, auth: { type: "basic" } });
    await succeed("PATCH", `/sources/${made.id}`, { url: `${api.url}/v2` });
    await sync(made);
    await succeed("PATCH", `/sources/${made.id}`, { auth: { type: "bearer", token: "Bearer fresh" } });
    await sync(made);
    expect(api.requests.map(({ headers }) => headers.authorization)).toEqual([
      `Basic ${btoa("ana:p@ss")}`,
      "Bearer fresh",
    ]);
    const { body } = await call("PATCH", `/sources/${made.id}`, { auth: { type: "bearer", token: "two\nlines" } });
    expect(body.fields).toHaveProperty(["auth.token"]);
  });
});

test("a key that is pasted in the address is stored as a secret, and still sent", async () => {
  const { source, sync } = await syncer();
  const api = await remote(threePages);
  const made = await source(`${api.url}/?apiKey=s3cret&token=first`, NEXT);
  expect(made).toMatchObject({ url: `${api.url}/?token=********`, auth: { type: "query", name: "apiKey" } });
  await sync(made);
  expect(api.requests.map(({ url }) => url.endsWith("&apiKey=s3cret"))).toEqual([true, true, true]);
});

describe("a parameter that is named like a secret", () => {
  const QUERY = "key=k3y%2B1&sort_key=name&X-Amz-Signature=s1g*&token=t0ken";
  const SHOWN = "key=********&sort_key=name&X-Amz-Signature=********&token=********";

  test("is neither stored nor shown, and goes only to its own origin, spelled as it was", async () => {
    const { id, source, succeed } = await syncer();
    const other = await remote(() => ({ data: people(4) }));
    const links = [`?page=2&${QUERY}`, "?page=3&token=cursor", `${other.url}/?page=4&${QUERY}`];
    const api = await remote((url) => ({ data: people(pageOf(url)), next: links[pageOf(url) - 1] }));
    const kept = [];
    const answer = api.answer;
    api.answer = async (url) => (kept.push(await query("SELECT checkpoint FROM syncs")), answer(url));

    const made = await source(`${api.url}/?${QUERY}`, { ...NEXT, auth: { type: "bearer", token: "b" } });
    expect(made).toMatchObject({ url: `${api.url}/?${SHOWN}`, auth: { type: "bearer" } });
    await succeed("POST", `/sources/${made.id}/syncs`);
    await runJobs(id);
    expect([...api.requests, ...other.requests].map(({ url }) => url)).toEqual([
      `/?${QUERY}`,
      `/?page=2&${QUERY}`,
      "/?page=3&token=cursor&key=k3y%2B1&X-Amz-Signature=s1g*",
      "/?page=4&sort_key=name",
    ]);
    kept.push(await query("SELECT * FROM sources"), await succeed("GET", "/sources"));
    expect(JSON.stringify([kept, await succeed("GET", "/audit-events")])).not.toMatch(/k3y%2B1|s1g\*|t0ken/);
  });

  test("keeps its value while the mask stays, can be replaced, and does not follow to another server", async () => {
    const { source, sync, succeed, api: call } = await syncer();
    const [api, other] = [await remote(() => ({ data: ALL })), await remote(() => ({ data: ALL }))];
    const made = await source(`${api.url}/?key=one&token=two`);
    const url = `${api.url}/v2?token=new&key=********`;
    await succeed("POST", "/source-previews", { url, source_id: made.id });
    await succeed("PATCH", `/sources/${made.id}`, { url });
    await succeed("PATCH", `/sources/${made.id}`, { name: "Renamed" });
    await sync(made);
    expect(api.requests.map((request) => request.url)).toEqual(["/v2?token=new&key=one", "/v2?token=new&key=one"]);

    const moved = { url: `${other.url}/?key=********`, source_id: made.id };
    for (const route of [
      ["PATCH", `/sources/${made.id}`],
      ["POST", "/source-previews"],
    ])
      expect((await call(...route, moved)).body.fields.url).toEqual([expect.stringContaining("“key”")]);
    expect(other.requests).toEqual([]);
  });
});

describe("a CSV address", () => {
  const mapping = { name: "Name", born: "born", fee: "Fee" };

  test("is read as an import reads a file", async () => {
    const { source, sync, values } = await syncer();
    const table =
      "Members, March\r\n\r\nStaff ID;Name;Born;Fee\r\n007;Zoë Müller;03.04.1990;1.234,5\r\n7;Bo;25.12.1985;2\r\n8;Lee; Sam;01.01.1980;3\r\n";
    const api = await remote(
      () => new Reply(200, iconv.encode(table, "windows-1252"), { "content-type": "text/csv; charset=windows-1252" }),
    );
    const report = await sync(
      await source(api.url, {
        items_path: undefined,
        id_path: "staff_id",
        mapping,
        date_order: "dmy",
        decimal_mark: "comma",
      }),
    );
    expect(report).toMatchObject({ status: "completed", created: 2, rejected: 1 });
    expect(await values()).toEqual([
      { name: "Zoë Müller", born: "1990-04-03", fee: 1234.5 },
      { name: "Bo", born: "1985-12-25", fee: 2 },
    ]);
  });

  test("takes cents in a fee that was whole at first", async () => {
    const { source, sync, values } = await syncer();
    const api = await remote(() => new Reply(200, "id,Fee\n1,10\n2,20"));
    const made = await source(api.url, { items_path: "", mapping: { fee: "Fee" } });
    await sync(made);
    api.answer = () => new Reply(200, "id,Fee\n1,10.50\n2,20");
    await sync(made);
    expect(await values()).toEqual([{ fee: 10.5 }, { fee: 20 }]);
  });

  test("has no date or number guessed that could be read in two ways", async () => {
    const { define, source, sync, values } = await syncer();
    await define([{ key: "name" }, { key: "born", type: "date" }, { key: "fee", type: "decimal" }]);
    const api = await remote(() => new Reply(200, "id;Name;Born;Fee\n1;Ana;03/04/1990;1.234"));
    const { issues } = await sync(await source(api.url, { items_path: "", mapping }));
    expect(issues.map(({ message }) => message).join()).toMatch(/day or the month first.*decimal mark/);
    expect(await values()).toEqual([{ name: "Ana", born: null, fee: null }]);
  });
});

test("a preview finds the rows, their id, the paging, types and relations", async () => {
  const { succeed } = await syncer();
  const row = {
    id: 1,
    zip: "0150",
    price: 5,
    seen: "2026-03-01T10:00:00Z",
    tags: ["a", "b"],
    user: { id: 4, email: "a@example.com" },
  };
  const api = await remote(() => ({ errors: [], result: { items: [row] }, paging: { next_cursor: "abc", total: 9 } }));
  const preview = await succeed("POST", "/source-previews", { url: api.url });
  expect(preview).toMatchObject({
    items_path: "result.items",
    id_path: "id",
    pagination: { type: "cursor", path: "paging.next_cursor", total_path: "paging.total" },
    objects: [{ path: "user", id_path: "id" }],
  });
  expect(preview.columns.map(({ path, type }) => `${path}:${type}`).join(" ")).toBe(
    "id:integer zip:text price:decimal seen:datetime tags:multi_select user.id:integer user.email:email",
  );
});
