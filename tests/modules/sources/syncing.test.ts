import { describe, expect, onTestFinished, test } from "vitest";
import { summariseRecords } from "@/lib/modules/collections/server";
import { MAX_SOURCES } from "@/lib/modules/sources/schema";
import { sourcesModule } from "@/lib/modules/sources/server";
import { pool } from "@/lib/platform/db/client";
import { runSchedule } from "@/lib/platform/queue/sweep";
import { lacks } from "../../support/needs";
import { pdfText } from "../../support/pdf";
import { startWorkerProcess } from "../../support/processes";
import { form, restClient } from "../../support/rest";
import { CR80, solid } from "../cards/fixtures";
import { NEXT, pageOf, people, query, remote, Reply, runJobs, syncer, threePages } from "./support";

/** A source whose rows the test changes between syncs. */
async function mirror(rows, settings = {}, fields?) {
  const session = await syncer();
  if (fields) await session.define(fields);
  const upstream = { rows };
  const server = await remote(() => ({ data: upstream.rows }));
  const made = await session.source(server.url, settings);
  const resync = (next = upstream.rows, options?) => ((upstream.rows = next), session.sync(made, options));
  return { ...session, made, server, resync };
}

describe("a sync", () => {
  test("makes a new collection from the contract's input, with the types that its rows fit", async () => {
    const { api, id, succeed, values } = await syncer();
    const row = (n) => ({
      id: n,
      user: { name: `U${n}` },
      price: n + 0.5,
      paid: n > 1,
      start: `2026-03-0${n}`,
      tags: [{ label: "x" }],
    });
    const server = await remote((url) => ({
      result: { rows: [row(pageOf(url))] },
      links: { next: pageOf(url) < 2 ? "?page=2" : null },
    }));
    const created = await api("POST", "/sources", {
      collection: "people",
      url: server.url,
      items_path: "result.rows",
      id_path: "id",
      pagination: { type: "next_url", path: "links.next" },
      mapping: {
        user_name: "user.name",
        price: "price",
        paid: "paid",
        start: "start",
        tags: "tags[].label",
        first: "$.tags.0.label",
      },
    });
    expect(created).toMatchObject({ status: 201, body: { data: { status: "pending" } } });
    const started = await api("POST", `/sources/${created.body.data.id}/syncs`);
    expect(started).toMatchObject({ status: 202, body: { data: { status: "pending" } } });
    expect((await succeed("POST", `/sources/${created.body.data.id}/syncs`)).id).toBe(started.body.data.id);
    await runJobs(id);
    expect(await succeed("GET", `/syncs/${started.body.data.id}`)).toMatchObject({
      status: "completed",
      pages: 2,
      created: 2,
    });
    const { fields } = await succeed("GET", "/collections/people");
    expect(fields.map(({ type }) => type)).toEqual(["text", "decimal", "boolean", "date", "multi_select", "text"]);
    expect(await values("people", "search=u2")).toEqual([
      { user_name: "U2", price: 2.5, paid: true, start: "2026-03-02", tags: ["x"], first: "x" },
    ]);
  });

  test("writes nothing for an unchanged row, private values included, and tells webhooks of real changes", async () => {
    const rows = [1, 2].map((id) => ({ id, name: `P${id}`, pin: "1234", extra: { b: 1, a: [2] } }));
    const fields = [{ key: "name" }, { key: "pin", privacy: { mode: "hybrid" } }, { key: "extra", type: "json" }];
    const { resync, succeed, server, id, records } = await mirror(
      rows,
      { mapping: { name: "name", pin: "pin", extra: "extra" } },
      fields,
    );
    await succeed("POST", "/webhooks", {
      url: server.url,
      events: ["record.created", "record.updated", "record.deleted"],
    });
    const events = async () =>
      (await query("SELECT type FROM webhook_deliveries WHERE workspace_id = $1 ORDER BY type", id)).map(
        ({ type }) => type,
      );
    const tuples = () =>
      query(
        "SELECT xmin::text FROM records WHERE workspace_id = $1 UNION ALL SELECT xmin::text FROM source_links WHERE workspace_id = $1",
        id,
      );
    await resync();
    const before = await tuples();
    expect(await resync()).toMatchObject({ unchanged: 2, updated: 0 });
    expect(await tuples()).toEqual(before);
    expect(await events()).toEqual(["record.created", "record.created"]);

    expect(await resync([{ ...rows[0], name: "New" }])).toMatchObject({ updated: 1, archived: 1 });
    expect((await events()).slice(2)).toEqual(["record.deleted", "record.updated"]);
    const history = await succeed("GET", `/collections/people/records/${(await records())[0].id}/history`);
    expect(history).toMatchObject([{ changed: ["name"], actor: "people" }, { action: "created" }]);
  });

  test("brings a row that vanished back as the same record, with its local values", async () => {
    const { resync, succeed, records, names } = await mirror(people(1, 2), {}, [
      { key: "name" },
      { key: "note", required: true },
    ]);
    await resync();
    const [, second] = await records();
    await succeed("PATCH", `/collections/people/records/${second.id}`, { values: { note: "Mine" } });
    const local = await succeed("POST", "/collections/people/records", { values: { note: "Local" } });
    expect(await resync(people(1))).toMatchObject({ archived: 1 });
    expect(await names()).toEqual(["P1", null]);
    expect(await resync([...people(1), { id: 2, name: "Back" }])).toMatchObject({ restored: 1, created: 0 });
    expect((await records()).slice(1)).toMatchObject([
      { id: second.id, values: { name: "Back", note: "Mine" } },
      { id: local.id },
    ]);
    expect(await resync(people(1))).toMatchObject({ archived: 1 });
  });

  test("leaves out whoever was erased, as a row or inside one, until they are let back", async () => {
    const rows = ["ana@a.example", "bo@a.example"].map((id) => ({ id, name: id[0], coach: { id: 9, name: "Cy" } }));
    const coach = { path: "coach", collection: "coaches", mapping: { name: "name" } };
    const { id, made, resync, succeed, records, values } = await mirror([...rows, ...people(3)], {
      mapping: { name: "name", coach },
    });
    async function erase(key, ...ids) {
      await succeed("POST", `/collections/${key}/trash`, { selection: { ids } });
      await succeed("POST", `/collections/${key}/trash/erase`, { selection: { ids } });
    }
    await resync();
    const [ana, , archived] = await records();
    await resync(rows);
    await erase("people", ana.id, archived.id);
    await erase("coaches", (await records("coaches"))[0].id);
    expect(await resync([...rows, ...people(3)])).toMatchObject({ fetched: 3, erased: 1, created: 1, issues: [] });
    expect(await values()).toEqual([
      { name: "b", coach: null },
      { name: "P3", coach: null },
    ]);
    expect(await records("coaches")).toEqual([]);
    const kept = () => query("SELECT * FROM source_erasures WHERE workspace_id = $1", id);
    expect(JSON.stringify(await kept())).not.toContain("ana@");
    expect((await succeed("GET", `/sources/${made.id}`)).erased_count).toBe(2);

    expect(await succeed("DELETE", `/sources/${made.id}/erasures`)).toEqual({ count: 2 });
    expect(await resync()).toMatchObject({ erased: 0, created: 1, updated: 1 });
    await succeed("DELETE", `/sources/${made.id}`);
    expect(await kept()).toEqual([]);
  });

  test("asks before archiving everything, and refuses rows that have all lost their ids", async () => {
    const { resync, names } = await mirror(people(1, 2));
    await resync();
    expect(await resync([])).toMatchObject({
      status: "failed",
      needs_confirmation: true,
      error: expect.stringContaining("2 records"),
    });
    expect(await resync([{ uid: 1 }], { allow_empty: true })).toMatchObject({
      status: "failed",
      needs_confirmation: false,
    });
    expect(await names()).toEqual(["P1", "P2"]);
    expect(await resync([], { allow_empty: true })).toMatchObject({ status: "completed", archived: 2 });
    expect(await resync([])).toMatchObject({ status: "completed", archived: 0 });
  });

  test("adopts records that were there before, follows a renamed field, and keeps a value when its successor is bad", async () => {
    const { define, succeed, source, sync, records } = await syncer();
    const { fields } = await define([{ key: "name" }, { key: "email", type: "email", unique: true }]);
    const { id } = await succeed("POST", "/collections/people/records", {
      values: { name: "Old", email: "A@example.com" },
    });
    const server = await remote(() => ({ data: [{ id: 1, name: "Ana", email: "a@example.com" }] }));
    const made = await source(server.url, { mapping: { name: "name", email: "email" } });
    expect(await sync(made)).toMatchObject({ created: 0, updated: 1 });
    await succeed("PATCH", "/collections/people", { fields: [{ ...fields[0], key: "full_name" }, fields[1]] });
    server.answer = () => ({ data: [{ id: 1, name: "Ana B", email: "none" }] });
    expect((await sync(made)).issues).toMatchObject([{ field: "email", record_id: id, rejected: false }]);
    expect(await records()).toMatchObject([{ id, values: { full_name: "Ana B", email: "a@example.com" } }]);
  });

  test("can be cancelled while it fetches, and keeps its settings still until then", async () => {
    const { source, succeed, api, id, names } = await syncer();
    const made = await source((await remote((url) => (pageOf(url) > 1 ? new Reply(429) : threePages(url)))).url, NEXT);
    const sync = await succeed("POST", `/sources/${made.id}/syncs`);
    await runJobs(id, { most: 1 });
    expect(await succeed("GET", `/syncs/${sync.id}`)).toMatchObject({
      status: "processing",
      fetched: 2,
      retry_at: expect.any(String),
    });
    expect((await api("PATCH", `/sources/${made.id}`, { id_path: "name" })).status).toBe(409);
    await succeed("POST", `/syncs/${sync.id}/cancel`);
    await runJobs(id);
    expect(await succeed("GET", `/sources/${made.id}/syncs`)).toMatchObject([{ status: "cancelled" }]);
    expect(await names()).toEqual([]);
  });

  test("killed while fetching and again while writing ends without doubling or losing a row", async () => {
    const { source, succeed, id } = await syncer();
    const page = (n) => ({
      data: people(...Array.from({ length: 1500 }, (_, i) => n * 1500 + i)),
      next: n < 3 && `?page=${n + 1}`,
    });
    const server = await remote((url) => (pageOf(url) === 2 ? new Promise(() => undefined) : page(pageOf(url))));
    const sync = await succeed("POST", `/sources/${(await source(server.url, NEXT)).id}/syncs`);
    async function killWorkerOnce(reached) {
      const worker = await startWorkerProcess();
      onTestFinished(() => worker.kill());
      await expect.poll(reached, { timeout: 60_000 }).toBeTruthy();
      await worker.kill();
    }
    await killWorkerOnce(() => server.requests.length === 2);
    await query("UPDATE jobs SET leased_until = now()");

    // The second batch has written its records, and waits to note its one problem.
    server.answer = (url) => ({
      ...page(pageOf(url)),
      data: page(pageOf(url)).data.map((row) => (row.id === 4000 ? { ...row, name: "\0" } : row)),
    });
    const client = await pool().connect();
    onTestFinished(() => client.release());
    await client.query("BEGIN; LOCK TABLE sync_issues IN SHARE MODE");
    await killWorkerOnce(
      async () => (await query("SELECT FROM pg_locks WHERE NOT granted AND relation = 'sync_issues'::regclass")).length,
    );
    await client.query("ROLLBACK");
    expect(await succeed("GET", `/syncs/${sync.id}`)).toMatchObject({ status: "processing", created: 2000 });

    await query("UPDATE jobs SET leased_until = now() - interval '1 second'");
    await runJobs(id);
    expect(await succeed("GET", `/syncs/${sync.id}`)).toMatchObject({
      status: "completed",
      fetched: 4500,
      created: 4500,
      issue_count: 1,
    });
    const [counts] = await query(
      `SELECT count(*)::int, count(DISTINCT "values")::int AS different FROM records WHERE workspace_id = $1`,
      id,
    );
    expect(counts).toEqual({ count: 4500, different: 4500 });
    expect(server.requests.map(({ url }) => url)).toEqual(["/", "/?page=2", "/?page=2", "/?page=3"]);
  });

  test("starts when it is due, tells of the first failure only, and is forgotten after a hundred more", async () => {
    const { made, server, id, succeed, api, names } = await mirror(people(1), { every_minutes: 5 });
    async function tick(schedule) {
      await query("UPDATE sources SET next_sync_at = now() WHERE id = $1", made.id);
      // Under a name of its own each time, since a schedule runs at most once in its period.
      const name = `${schedule.job.name}:${Math.random()}`;
      await runSchedule({ ...schedule, job: { ...schedule.job, name } });
      await query("UPDATE jobs SET name = $2 WHERE name = $1", name, schedule.job.name);
      await runJobs(id);
    }
    const [startDue, prune] = sourcesModule.schedules;
    await tick(startDue);
    expect(await names()).toEqual(["P1"]);
    expect(Date.parse((await succeed("GET", `/sources/${made.id}`)).next_sync_at) - Date.now()).toBeGreaterThan(
      240_000,
    );
    server.answer = () => new Reply(401);
    await tick(startDue);
    await tick(startDue);
    expect(await query("SELECT FROM notifications WHERE workspace_id = $1", id)).toHaveLength(1);

    await query(
      `INSERT INTO syncs (id, workspace_id, source_id, status, actor_name) SELECT 'syn_' || n, $1, $2, 'failed', '' FROM generate_series(1, 98) n`,
      id,
      made.id,
    );
    await tick(prune);
    expect(await query("SELECT status, count(*)::int FROM syncs WHERE source_id = $1 GROUP BY 1", made.id)).toEqual([
      { status: "failed", count: 100 },
    ]);
    for (const every_minutes of [4, 10_081])
      expect((await api("PATCH", `/sources/${made.id}`, { every_minutes })).status).toBe(422);
  });
});

describe("a relation", () => {
  test("gives each nested object one record, keeps it up to date, and can be filtered through", async () => {
    const rows = (name) =>
      [1, 2, 3].map((id) => ({ id, name: `P${id}`, team: id < 3 ? { uid: 9, title: name } : null }));
    const team = { path: "team", collection: "teams", id_path: "uid", mapping: { title: "title" } };
    const { resync, values, records, api, succeed } = await mirror(rows("Red"), { mapping: { name: "name", team } });
    await resync();
    expect(await resync(rows("Blue"))).toMatchObject({ unchanged: 3, issues: [] });
    expect(await values("teams")).toEqual([{ title: "Blue" }]);
    expect(await records("people", "filter[team.title]=blue")).toMatchObject([{ title: "P1" }, { title: "P2" }]);

    const rename = async () =>
      (
        await api("PATCH", `/collections/teams/records/${(await records("teams"))[0].id}`, {
          values: { title: "Mine" },
        })
      ).status;
    expect(await rename()).toBe(422);
    await succeed("DELETE", "/collections/people?consent=true");
    expect(await rename()).toBe(200);
  });

  test("finds a record by another source's id, by its name, or among later rows", async () => {
    const { define, source, sync, succeed, records } = await syncer();
    const server = await remote(({ pathname }) => ({
      data:
        pathname === "/teams"
          ? [{ id: 9, name: "Red" }]
          : [
              { id: 1, name: "A", team: 9, boss: 2 },
              { id: 2, name: "B", team: "Local", boss: 77 },
              { id: 3, name: "C", team: { id: 5, name: "New" }, boss: { id: 1, name: "Stale" } },
            ],
    }));
    await define([{ key: "name" }], "teams");
    await succeed("POST", "/collections/teams/records", { values: { name: "Local" } });
    await sync(await source(`${server.url}/teams`, { collection: "teams" }));
    await define([
      { key: "name" },
      { key: "team", type: "relation", collection: "teams" },
      { key: "boss", type: "relation", collection: "people" },
    ]);
    const { issues } = await sync(await source(server.url, { mapping: { name: "name", team: "team", boss: "boss" } }));
    expect((await records("people", "sort=name")).map(({ title, labels }) => [title, labels])).toEqual([
      ["A", { team: "Red", boss: "B" }],
      ["B", { team: "Local" }],
      ["C", { team: "New", boss: "A" }],
    ]);
    expect(issues).toMatchObject([{ row: 2, field: "boss" }]);

    // A namesake with an id of its own is another team; one that nobody has claimed is the same.
    server.answer = () => ({ data: ["New", "Local"].map((name, id) => ({ id, team: { id: id + 20, name } })) });
    await sync(await source(server.url, { mapping: { team: "team" } }));
    expect((await records("teams")).map(({ title }) => title)).toEqual(["Local", "Red", "New", "New"]);
  });
});

test("a synced field is refused on every write path until its source is deleted", async () => {
  const fields = [{ key: "name" }, { key: "code", unique: true }, { key: "note" }];
  const { resync, records, api, succeed, id, made, values } = await mirror(
    people(1),
    { mapping: { name: "name", code: "id" } },
    fields,
  );
  await resync();
  await resync([{ id: 1, name: "Ana" }]);
  const [record] = await records();
  const path = `/collections/people/records/${record.id}`;
  const refusals = [
    await api("PATCH", path, { values: { name: "Mine" } }),
    await api("PATCH", path, { values: { name: null } }),
    await api("POST", "/collections/people/records", { values: { name: "Mine" } }),
    await api("PATCH", "/collections/people/records", { selection: { ids: [record.id] }, values: { name: "Mine" } }),
    await api("POST", `${path}/history/1/restore`),
  ];
  for (const { status, body } of refusals)
    expect([status, body.fields["values.name"][0]]).toEqual([422, expect.stringContaining("read-only")]);

  async function imported(table) {
    const started = await succeed(
      "POST",
      "/imports",
      form({ file: new File([table], "a.csv"), collection: "people", match_on: "code" }),
    );
    await runJobs(id);
    return succeed("GET", `/imports/${started.id}`);
  }
  expect(await imported("code,name,note\n1,Mine,x\n2,New,y")).toMatchObject({ rejected: 2 });
  expect(await imported("code,name,note\n1,Ana,Imported")).toMatchObject({ updated: 1 });
  await succeed("PATCH", path, { values: { name: "Ana", code: 1, note: "Typed" } });
  await succeed("POST", `${path}/history/1/restore`);
  expect(await values()).toEqual([{ name: "Ana", code: "1", note: null }]);

  await succeed("DELETE", `/sources/${made.id}`);
  expect((await succeed("PATCH", path, { values: { name: "Mine" } })).values.name).toBe("Mine");
});

test("a source is refused for a field that is unknown, local or private to its maker, and past the fiftieth", async () => {
  const { define, api, apiKey, id } = await syncer();
  await define([{ key: "name" }, { key: "photo", type: "image" }, { key: "pin", privacy: { roles: ["owner"] } }]);
  const { url } = await remote(() => []);
  const create = (mapping, call = api) =>
    call("POST", "/sources", { collection: "people", url, id_path: "id", mapping });
  expect((await create({ nmae: "name" })).body.fields["mapping.nmae"][0]).toContain("name, photo, pin");
  expect((await create({ photo: "avatar" })).body.fields).toHaveProperty(["mapping.photo"]);
  const lesser = restClient(await apiKey(["sources.manage", "records.read", "records.write", "records.delete"]));
  expect((await create({ pin: "pin" }, lesser)).status).toBe(403);
  expect((await create({ name: "name" }, lesser)).status).toBe(201);
  await query(
    `INSERT INTO sources (id, workspace_id, name, collection_id, url, definition)
     SELECT id || n, workspace_id, name, collection_id, url, definition FROM sources, generate_series(2, $2::int) n WHERE workspace_id = $1`,
    id,
    MAX_SOURCES,
  );
  expect((await create({ name: "name" })).body.message).toContain("at most 50");
});

test("summaries follow the search and filters, add exactly, and tell nothing of a private field", async () => {
  const rows = [
    { id: 1, name: "Ana", team: "Red", fee: 0.1, pay: 10 },
    { id: 2, name: "Anatol", team: "Red", fee: 0.2, pay: 20 },
    { id: 3, name: "Bo", team: "Red" },
    { id: 4, name: "Cy", team: "Blue", fee: -5 },
    { id: 5, name: "Gone", team: "Red", fee: 100 },
  ];
  const fields = [
    { key: "name" },
    { key: "team" },
    { key: "fee", type: "decimal" },
    { key: "pay", type: "integer", privacy: { mode: "mask", roles: ["owner"] } },
  ];
  const { resync, succeed, member } = await mirror(
    rows,
    { mapping: { name: "name", team: "team", fee: "fee", pay: "pay" } },
    fields,
  );
  await resync();
  await resync(rows.slice(0, 4));
  const summary = (search) => succeed("GET", `/collections/people/summaries?${search}`);
  expect(await summary("filter[team]=red")).toMatchObject({
    count: 3,
    fields: { name: { count: 3, sum: null }, fee: { count: 2, sum: 0.3, average: 0.15 }, pay: { sum: 30 } },
  });
  expect(await summary("columns=fee")).toEqual({
    count: 4,
    fields: { fee: { count: 3, sum: -4.7, average: expect.closeTo(-4.7 / 3) } },
  });
  expect((await summary("search=anat&filter[team]=Red")).fields.fee.sum).toBe(0.2);
  expect((await summary("search=nobody")).fields.fee).toEqual({ count: 0, sum: 0, average: null });
  expect((await summary("trashed=true")).fields.fee.sum).toBe(100);

  const viewer = await member("viewer");
  expect(Object.keys((await summariseRecords.call(viewer, { key: "people" })).fields)).toEqual(["name", "team", "fee"]);
  for (const probe of [{ columns: "pay" }, { filter: { pay: "10" } }])
    await expect(summariseRecords.call(viewer, { key: "people", ...probe })).rejects.toMatchObject({
      code: "forbidden",
    });
});

test("a workspace with synced records can be deleted, and leaves no digest of them", async () => {
  const { id, resync } = await mirror(people(1, 2));
  await resync();
  await query("DELETE FROM workspaces WHERE id = $1", id);
  expect(await query("SELECT FROM source_erasures WHERE workspace_id = $1", id)).toEqual([]);
});

describe("synced records", () => {
  const team = { path: "team", collection: "teams", mapping: { title: "title" } };
  const mapping = { name: "user.name", badge: "id", team };
  const row = (id, name, title = "Red") => ({ id, user: { name }, team: { id: 9, title } });

  test("show in a shortcode, which follows each sync", async () => {
    const { resync, succeed } = await mirror([row("007", "Ana <b>"), row("008", "Bo")], { mapping });
    await resync();
    const source = { collection: "people", field: "badge", attribute: "id" };
    const template = "<p>{{db.name}}, {{db.team.title}}</p>";
    await succeed("POST", "/shortcodes", { tag: "person", label: "Person", template, source });
    const html = async () =>
      (await succeed("POST", "/shortcodes/render", { text: "[person id=007][person id=008]" })).html;
    expect(await html()).toMatch(/^<p>Ana &(lt|#x3C);b(>|&gt;), Red<\/p><p>Bo, Red<\/p>$/);
    await resync([row("007", "Ana García", "Blue")]);
    expect(await html()).toBe("<p>Ana García, Blue</p>");
  });

  test.skipIf(lacks("pdftoppm"))(
    "print on cards with a local photo, and again once a sync has changed them",
    async () => {
      const rows = [row("007", "Ana"), row("008", "Bo"), row("009", "Cy")];
      const { id, resync, succeed, api, records } = await mirror(rows, { mapping });
      await resync();
      const { fields } = await succeed("GET", "/collections/people");
      await succeed("PATCH", "/collections/people", { fields: [...fields, { key: "photo", type: "image" }] });
      const file = new File([await solid("red").jpeg().toBuffer()], "face.jpg");
      const photo = (await succeed("POST", "/files", form({ file }))).id;
      await succeed("PATCH", `/collections/people/records/${(await records())[1].id}`, { values: { photo } });

      const elements = [
        { type: "text", text: "{name} {badge} {team}", x: 5, y: 5, width: 70, height: 10 },
        { type: "image", field: "photo", x: 5, y: 20, width: 20, height: 25 },
      ];
      const design = { name: "Card", collection: "people", ...CR80, sides: { front: { elements } } };
      const { id: template } = await succeed("POST", "/card-templates", design);
      async function print(options = {}) {
        const batch = await succeed("POST", "/card-batches", { template, ...options });
        await runJobs(id);
        const { body } = await api("GET", (await succeed("GET", `/card-batches/${batch.id}`)).downloads[0].url);
        return { texts: pdfText(body).map((text) => text.trim()), hasPhoto: body.includes("/DCTDecode") };
      }
      expect((await print()).texts).toEqual(["Ana 007 Red", "Bo 008 Red", "Cy 009 Red"]);
      await resync([rows[0], row("008", "Bo Lind"), row("010", "Di")]);
      expect(await print({ only_changed: true })).toEqual({ texts: ["Bo Lind 008 Red", "Di 010 Red"], hasPhoto: true });
    },
  );
});

test("the sample syncs without a network, once", async () => {
  const { owner, id, records } = await syncer();
  await sourcesModule.loadSample(owner);
  await sourcesModule.loadSample(owner);
  await runJobs(id);
  expect([(await records("sample_subscriptions")).length, (await records("sample_subscribers")).length]).toEqual([
    24, 8,
  ]);
});
