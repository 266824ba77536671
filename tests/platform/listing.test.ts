import { buffer } from "node:stream/consumers";
import { beforeAll, describe, expect, test } from "vitest";
import { newId } from "@/lib/core/ids";
import { BLANK, exportQuerySchema, listQuerySchema, optionsQuerySchema, selectionSchema } from "@/lib/core/paging";
import { inWorkspace } from "@/lib/platform/context";
import { cachedOptions, defineList, exportList, nullsLast } from "@/lib/platform/listing";
import { createTestWorkspace } from "../support/workspace";

const events = defineList({
  model: "auditEvent",
  search: ["actor_name", "label"],
  sorts: { who: "actor_name", when: "created_at", label: nullsLast("label") },
  filters: {
    action: { column: "action", label: (value) => value.toUpperCase() },
    who: { column: "actor_name", max: 2 },
    label: { column: "label", blank: true },
    day: { column: "created_at" },
    author: { column: "actor_id", related: { model: "user", label: "name" } },
    secret: { column: "actor_type", roles: ["owner"] },
    kind: {
      options: () => [
        { value: "named", label: "Named" },
        { value: "never", label: "Never" },
      ],
      where: (value) => (value === "named" ? { label: { not: null } } : { action: "never" }),
    },
  },
});

let school;
const add = (actor, rows) =>
  inWorkspace(actor, ({ db }) =>
    db.auditEvent.createMany({
      data: rows.map(([actor_name, action, label = null, created_at = "2026-03-01T10:00Z"]) => ({
        id: newId("aud"),
        ...{ actor_name, action, label, created_at: new Date(created_at), actor_type: "user", actor_id: actor.id },
      })),
    }),
  );
const page = (query, actor = school.owner) =>
  inWorkspace(actor, (context) =>
    events.page(context, listQuerySchema.parse(query), (window) => context.db.auditEvent.findMany(window)),
  );
const names = async (query, actor?) => (await page(query, actor)).data.map((row) => row.actor_name);
const options = async (query, actor = school.owner) =>
  (await inWorkspace(actor, (context) => events.options(context, optionsQuerySchema.parse(query)))).map(
    ({ label, count }) => `${label} ${count}`,
  );

beforeAll(async () => {
  school = await createTestWorkspace({ time_zone: "Asia/Tokyo" });
  await add(school.owner, [
    ["Cy", "add", "100% wool"],
    ["Ada", "add", "1000 wool"],
    ["Bo", "edit", null, "2026-03-01T15:30Z"],
    ["Ada", "edit", "Hat", "2026-03-05T00:00Z"],
    ["Di", "drop"],
  ]);
  await add((await createTestWorkspace()).owner, [["Stranger", "add"]]);
});

describe("a list", () => {
  test("is oldest first, and sorts either way with empty values last", async () => {
    expect(await names({})).toEqual(["Cy", "Ada", "Bo", "Ada", "Di"]);
    expect(await names({ sort: "-who" })).toEqual(["Di", "Cy", "Bo", "Ada", "Ada"]);
    expect((await page({ sort: "-label" })).data.map((row) => row.label).slice(3)).toEqual([null, null]);
  });

  test("searches for each word literally", async () => {
    expect(await names({ search: "100%" })).toEqual(["Cy"]);
    expect(await names({ search: "WOOL ada" })).toEqual(["Ada"]);
  });

  test("never loosens one filter when several values of another are chosen", async () => {
    expect(await names({ filter: { action: ["add", "edit", "drop"], who: "Ada" } })).toEqual(["Ada", "Ada"]);
    expect(await names({ filter: { label: [BLANK, "Hat"], action: "edit" } })).toEqual(["Bo", "Ada"]);
  });

  test("filters by the workspace's days and by ranges", async () => {
    expect(await names({ filter: { day: "2026-03-02" } })).toEqual(["Bo"]);
    expect(await names({ filter: { day: "2026-03-02.." } })).toEqual(["Bo", "Ada"]);
    expect(await names({ filter: { day: "0000-01-01..9999-12-31" } })).toEqual(await names({}));
  });

  test.each([
    [{ sort: "constructor" }, /cannot be sorted by “constructor”/],
    [{ filter: { toString: "a" } }, /no filter “toString”/],
    [{ filter: { day: "2026-02-30" } }, /takes a day/],
    [{ cursor: "nonsense" }, /Start again/],
  ])("names what is wrong with %j", async (query, message) => {
    await expect(page(query)).rejects.toThrow(message);
  });

  test("keeps a filter from the roles that may not use it", async () => {
    const viewer = await school.member("viewer");
    expect(await options({ field: "secret" })).toEqual(["user 5"]);
    await expect(options({ field: "secret" }, viewer)).rejects.toThrow(/no filter/);
    await expect(page({ filter: { secret: "user" } }, viewer)).rejects.toThrow(/no filter/);
  });

  test("counts only for numbered paging", async () => {
    expect((await page({ per_page: 2, page: 3 })).meta).toEqual({
      current_page: 3,
      last_page: 3,
      per_page: 2,
      total: 5,
    });
    expect((await page({ per_page: 2, paging: "simple" })).meta).toMatchObject({ total: null, has_more: true });
    expect((await page({ per_page: 5, paging: "simple" })).meta.has_more).toBe(false);
  });

  test.each([undefined, "who", "-when", "label"])(
    "walks forwards and back by cursor when sorted by %s",
    async (sort) => {
      const query = { sort, per_page: 2, paging: "cursor" };
      const pages = [await page(query)];
      while (pages.at(-1).meta.next_cursor) pages.push(await page({ ...query, cursor: pages.at(-1).meta.next_cursor }));
      expect(pages.flatMap(({ data }) => data)).toEqual((await page({ sort })).data);
      const second = await page({ ...query, cursor: pages[2].meta.previous_cursor });
      expect(second.data).toEqual(pages[1].data);
      const first = await page({ ...query, cursor: second.meta.previous_cursor });
      expect([first.data, first.meta.previous_cursor]).toEqual([pages[0].data, null]);
    },
  );

  test("keeps a cursor's place when earlier rows arrive", async () => {
    const { owner } = await createTestWorkspace();
    await add(owner, [
      ["B", "add"],
      ["C", "add"],
      ["D", "add"],
    ]);
    const query = { sort: "who", per_page: 2, paging: "cursor" };
    const { meta } = await page(query, owner);
    await add(owner, [["A", "add"]]);
    expect(await names({ ...query, cursor: meta.next_cursor }, owner)).toEqual(["D"]);
  });

  test("selects all that match except those unticked", async () => {
    const [cy] = (await page({})).data;
    const selection = selectionSchema.parse({ matching: { filter: { action: "add" } }, except: [cy.id] });
    const rows = await inWorkspace(school.owner, async (context) =>
      context.db.auditEvent.findMany({ where: await events.selected(context, selection) }),
    );
    expect(rows.map((row) => row.label)).toEqual(["1000 wool"]);
  });

  test("exports the chosen columns of every matching row, across batches", async () => {
    const { owner } = await createTestWorkspace();
    await add(
      owner,
      Array.from({ length: 2100 }, (_, n) => [`P${String(n).padStart(4, "0")}`, n % 100 ? "add" : "edit"]),
    );
    const query = exportQuerySchema.parse({ filter: { action: "add" }, sort: "-who", columns: ["who", "picture"] });
    const { body } = await inWorkspace(owner, (context) =>
      exportList(context, events, query, {
        name: "events",
        find: (window, { db }) => db.auditEvent.findMany(window),
        columns: [
          { key: "action", header: "Action", cell: (row) => row.action },
          { key: "who", header: "Who", cell: (row) => row.actor_name },
        ],
      }),
    );
    const lines = (await buffer(body)).toString().trim().split("\r\n");
    expect([lines[0], lines[1], lines.at(-1), new Set(lines).size]).toEqual(["Who", "P2099", "P0001", 2080]);
  });
});

describe("a filter's options", () => {
  test("come from what the other filters leave, and always include what is chosen", async () => {
    expect(await options({ field: "action" })).toEqual(["ADD 2", "EDIT 2", "DROP 1"]);
    expect(await options({ field: "action", filter: { who: "Ada", action: "drop" } })).toEqual([
      "ADD 1",
      "EDIT 1",
      "DROP 0",
    ]);
  });

  test("are capped, and a search reaches past the cap", async () => {
    expect(await options({ field: "who" })).toEqual(["Ada 2", "Bo 1"]);
    expect(await options({ field: "who", q: "d" })).toEqual(["Ada 2", "Di 1"]);
  });

  test("are readable for days, relations, empty values and custom sources", async () => {
    expect(await options({ field: "day" })).toEqual(["Mar 5, 2026 1", "Mar 2, 2026 1", "Mar 1, 2026 3"]);
    expect(await options({ field: "author", q: "own" })).toEqual(["Test owner 5"]);
    expect(await options({ field: "label", filter: { action: "edit" } })).toEqual(["Hat 1", "Empty 1"]);
    expect(await options({ field: "kind" })).toEqual(["Named 3"]);
  });
});

describe("the options cache", () => {
  function counter() {
    let loads = 0;
    const load = async () => [{ value: "n", label: "n", count: ++loads }];
    return async (actor, query = "q") =>
      (await inWorkspace(actor, (context) => cachedOptions(context, query, load)))[0].count;
  }

  test("is kept by workspace, permission and query until that workspace writes", async () => {
    const [club, other] = [await createTestWorkspace(), await createTestWorkspace()];
    const viewer = await club.member("viewer");
    const ask = counter();
    expect([await ask(club.owner), await ask(club.owner)]).toEqual([1, 1]);
    expect([await ask(viewer), await ask(other.owner), await ask(club.owner, "r")]).toEqual([2, 3, 4]);
    await add(other.owner, [["A", "add"]]);
    expect(await ask(club.owner)).toBe(1);
    await add(club.owner, [["A", "add"]]);
    expect(await ask(club.owner)).toBe(5);
  });

  test("is dropped by a write that began earlier and commits later, which holds up no other writer", async () => {
    const { owner } = await createTestWorkspace();
    const ask = counter();
    await add(owner, [["A", "add"]]);
    await inWorkspace(owner, async ({ db }) => {
      await db.role.create({ data: { id: newId("rol"), name: "Slow" } });
      await add(owner, [["B", "add"]]);
      expect([await ask(owner), await ask(owner)]).toEqual([1, 1]);
    });
    expect(await ask(owner)).toBe(2);
  });

  test("keeps nothing after an error, or from a transaction that is rolled back", async () => {
    const { owner } = await createTestWorkspace();
    const failing = inWorkspace(owner, (context) =>
      cachedOptions(context, "q", () => Promise.reject(new Error("Down"))),
    );
    await expect(failing).rejects.toThrow("Down");
    const abandoned = inWorkspace(owner, async (context) => {
      await context.db.role.create({ data: { id: newId("rol"), name: "Abandoned" } });
      await cachedOptions(context, "q", async () => [{ value: "n", label: "n", count: 99 }]);
      throw new Error("Abandoned");
    });
    await expect(abandoned).rejects.toThrow("Abandoned");
    await add(owner, [["A", "add"]]);
    expect(await counter()(owner)).toBe(1);
  });
});
