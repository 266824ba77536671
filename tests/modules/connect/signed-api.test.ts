import { describe, expect, onTestFinished, test, vi } from "vitest";
import { toPage } from "@/lib/core/paging";
import { createCalendar, createEvent, getEvent } from "@/lib/modules/calendar/server";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { createCampaign, getCampaign } from "@/lib/modules/campaigns/server";
import {
  createCollection,
  createRecord,
  deleteCollection,
  getRecord,
  updateCollection,
} from "@/lib/modules/collections/server";
import { listResources, updateGrant } from "@/lib/modules/connect/server";
import { pruneNonces } from "@/lib/modules/connect/server/api/nonces";
import { customResources } from "@/lib/modules/connect/server/custom";
import { inWorkspace } from "@/lib/platform/context";
import { unscoped } from "@/lib/platform/db/client";
import { connectTo, deliver } from "../../support/connect";
import { startControlPlane } from "../../support/control-plane";
import { createTestWorkspace } from "../../support/workspace";

const plane = await startControlPlane();
Object.assign(process.env, plane.env);

const STAFF = {
  key: "staff",
  name: "Staff",
  fields: [
    { key: "name", label: "Name", required: true },
    { key: "email", type: "email", unique: true },
    { key: "team", type: "select", options: ["Red", "Blue"] },
    { key: "notes", type: "long_text" },
    { key: "extra", type: "json" },
    // Its rules admit anyone who may read records, and whoever made the record.
    { key: "phone", type: "phone", privacy: { mode: "mask", permissions: ["records.read"], rule: "creator" } },
    { key: "door_key" },
    { key: "wifi", label: "Wi-Fi password" },
  ],
};
const ANA = {
  name: "Ana García",
  email: "ana+work@school.example",
  team: "Red",
  notes: "likes chess",
  phone: "+14155550123",
};
const ALL = { read: true, write: true, delete: true };

/** A connected workspace with one member of staff, and these grants. */
async function school(grants = {}) {
  const { owner } = await createTestWorkspace();
  const staff = await createCollection.call(owner, STAFF);
  const add = (values) => createRecord.call(owner, { key: "staff", values });
  const ana = await add({ ...ANA, door_key: "opensesame", wifi: "hunter2" });
  const id = await connectTo(plane, owner);
  const grant = (resource, change) => updateGrant.call(owner, { resource, ...change });
  for (const [resource, change] of Object.entries(grants)) await grant(resource, change);
  const call = (line, json?, options?) => deliver(plane.request(id, line, json, options));
  const names = async (query, options?) =>
    (await call(`GET /resources/staff?${query}`, undefined, options)).body.data.map(({ name }) => name);
  return { owner, id, staff, ana, add, grant, call, names };
}

const refusal = (status, error, extra = {}) => ({ status, body: { error, ...extra } });

describe("the gate", () => {
  test("answers each kind of stranger with the protocol's error", async () => {
    const [{ call, id, owner }, other] = [await school(), await school()];
    const schema = (options) => call("GET /schema", undefined, options);
    expect(await schema()).toEqual({ status: 200, body: { resources: {} } });
    expect(await schema({ id: other.id })).toEqual(refusal(401, "Invalid connect installation"));
    const unknown = plane.request(`cfi_${"a".repeat(32)}`, "GET /schema", undefined, {
      key: "k",
      base: "http://localhost",
    });
    expect(await deliver(unknown)).toEqual(refusal(403, "Connect installation is not connected"));
    const now = Math.floor(Date.now() / 1000);
    for (const options of [
      { key: plane.installations.get(other.id).key },
      { timestamp: now - 302 },
      { timestamp: now + 360 },
      { body: "other" },
      { query: "a=1" },
      { path: `/api/tropikal-connect/installations/${id}/control-plane-resources` },
      { headers: { "x-tropikal-connect-signature": "" } },
    ]) {
      expect(await schema(options), JSON.stringify(options)).toEqual(refusal(401, "Invalid connect signature"));
    }
    expect((await schema({ origin: "https://plane.example" })).status).toBe(200);
    expect([(await call("POST /schema")).status, (await call("GET /nothing")).status]).toEqual([405, 404]);
    await unscoped().workspace.update({ where: { id: owner.workspace.id }, data: { suspended: true } });
    expect(await schema()).toEqual(refusal(403, "Connect installation is not connected"));
  });

  test("counts a signed call against the API quota, and a replayed one against nothing", async () => {
    const { owner, id, call } = await school();
    await unscoped().workspace.update({ where: { id: owner.workspace.id }, data: { quotas: { api_per_minute: 2 } } });
    const request = plane.request(id, "GET /schema");
    const statuses = [];
    for (const each of [request.clone(), request.clone(), request]) statuses.push((await deliver(each)).status);
    expect([...statuses, (await call("GET /schema")).status]).toEqual([200, 401, 401, 200]);
    expect(await call("GET /schema")).toMatchObject(
      refusal(429, "Too many requests", { retry_after: expect.any(Number) }),
    );
  });

  test("takes a nonce once in 600 seconds, and a forged call does not use it up", async () => {
    const { call, owner } = await school();
    const status = async (options?) => (await call("GET /schema", undefined, { nonce: "once", ...options })).status;
    expect(await status({ key: "forged" })).toBe(401);
    expect((await Promise.all(Array.from({ length: 8 }, () => status()))).sort()).toEqual([200, ...Array(7).fill(401)]);

    const where = { workspace_id: owner.workspace.id };
    const age = (seconds) =>
      unscoped().$executeRaw`UPDATE connect_nonces SET expires_at = expires_at - make_interval(secs => ${seconds})`;
    await age(570);
    await pruneNonces.job.run({ actor: owner, attempt: 1 }, {});
    expect(await status()).toBe(401);
    await age(32);
    expect(await status()).toBe(200);
    await age(602);
    await pruneNonces.job.run({ actor: owner, attempt: 1 }, {});
    expect(await unscoped().connectNonce.count({ where })).toBe(0);
  });
});

describe("grants", () => {
  test("nothing is open at first, and read, write and delete each open only themselves", async () => {
    const { call, grant, ana } = await school();
    const one = `/resources/staff/${ana.id}`;
    for (const slug of ["members", "_members", "users", "constructor"]) {
      expect(await call(`GET /resources/${slug}`)).toEqual(refusal(404, "Resource not found"));
    }
    expect(await call("GET /resources/staff")).toEqual(refusal(403, "Resource not allowed"));
    const denied = async (...lines) => {
      for (const line of lines) expect(await call(line), line).toEqual(refusal(403, "Permission denied"));
    };

    await grant("staff", { read: true });
    await denied("POST /resources/staff", `PUT ${one}`, `PATCH ${one}`, `DELETE ${one}`, `POST ${one}/actions/publish`);
    await grant("staff", { read: false, write: true });
    await denied("GET /resources/staff", `GET ${one}`, `DELETE ${one}`);
    expect(await call(`PATCH ${one}`, {})).toEqual({ status: 200, body: { data: { id: ana.id } } });
    await grant("staff", { write: false, delete: true });
    await denied(`GET ${one}`, `PATCH ${one}`);
    expect(await call(`DELETE ${one}`)).toEqual({ status: 200, body: { data: { id: ana.id, deleted: true } } });
    expect(await call(`DELETE ${one}`)).toEqual(refusal(404, "Record not found"));
  });

  test("the schema and the capabilities describe what is granted, with its risk", async () => {
    const { call } = await school({ staff: ALL, campaigns: { actions: ["pause"] } });
    const { staff, campaigns } = (await call("GET /schema")).body.resources;
    expect(staff).toMatchObject({
      label: "Staff",
      identifier: "id",
      permissions: ["read", "create", "update", "delete"],
      actions: {},
    });
    expect(Object.keys(staff.fields)).toEqual([
      "name",
      "email",
      "team",
      "notes",
      "extra",
      "phone",
      "created_at",
      "updated_at",
    ]);
    expect(campaigns).toMatchObject({ permissions: ["action:pause"], actions: { pause: { label: "Pause" } } });

    const capability = (await call("GET /control-plane-resources")).body.resources.staff;
    expect(capability).toMatchObject({
      ...staff,
      source_kind: "connect_filament",
      resource_key: "staff",
      resource_label: "Staff",
      grants: staff.permissions,
      status: "active",
      last_synced_at: expect.stringMatching(/Z$/),
      metadata: {},
      capabilities: capability.operations,
    });
    expect(capability.operations.map((each) => [each.name, each.risk_level, each.requires_confirmation])).toEqual([
      ["staff.list", "read", false],
      ["staff.get", "read", false],
      ["staff.create", "write", true],
      ["staff.update", "write", true],
      ["staff.delete", "destructive", true],
    ]);
    expect(capability.operations[2].input_schema).toMatchObject({
      additionalProperties: false,
      required: ["name"],
      properties: { team: { enum: ["Red", "Blue"] } },
    });
  });

  test("a picked field follows a rename, and a new collection with an old key starts with nothing", async () => {
    const { owner, call, staff, ana } = await school({ staff: { read: true, fields: ["team"] } });
    const fields = staff.fields.map((field) => (field.key === "team" ? { ...field, key: "house" } : field));
    await updateCollection.call(owner, { ...STAFF, fields: [...fields, { key: "team", default: "new" }] });
    expect((await call(`GET /resources/staff/${ana.id}`)).body.data).toEqual({ id: ana.id, house: "Red" });
    await deleteCollection.call(owner, { key: "staff", consent: true });
    await createCollection.call(owner, STAFF);
    expect(await call("GET /resources/staff")).toEqual(refusal(403, "Resource not allowed"));
  });

  test("a collection cannot take a built-in resource's name, or be offered under a secret one", async () => {
    const { owner } = await createTestWorkspace();
    for (const key of ["campaigns", "api_tokens", "طلاب"])
      await createCollection.call(owner, { key, name: key, fields: [{ key: "a" }] });
    const slugs = (await listResources.call(owner, {})).map(({ resource }) => resource);
    expect(slugs.slice(0, 3)).toEqual(["_campaigns", "طلاب", "campaigns"]);
  });
});

describe("reading", () => {
  test("private values are masked whatever their rules, and secret-shaped ones are absent or redacted", async () => {
    const { call, ana } = await school({ staff: ALL });
    const { data } = (await call("GET /resources/staff")).body;
    const times = { created_at: ana.created_at, updated_at: ana.updated_at };
    expect(data).toEqual([
      { ...ANA, ...times, id: ana.id, extra: null, phone: expect.stringMatching(/^\+141\*+0123$/) },
    ]);
    const made = await call("POST /resources/staff", {
      name: "Bo",
      phone: "+14155550199",
      extra: { a: [{ token: "t" }] },
    });
    expect(made.body.data).toMatchObject({
      phone: expect.stringContaining("*"),
      extra: { a: [{ token: "[redacted]" }] },
    });
    const back = await call(`PUT /resources/staff/${made.body.data.id}`, { extra: made.body.data.extra });
    expect(back).toMatchObject(
      refusal(422, "Invalid resource data", { errors: { extra: [expect.stringContaining("marker")] } }),
    );
  });

  test("lists are newest first, 20 to a page and at most 100", async () => {
    const { call, add, names } = await school({ staff: { read: true } });
    for (let n = 1; n <= 21; n++) await add({ name: `Person ${n}` });
    const meta = async (query) => (await call(`GET /resources/staff?${query}`)).body.meta;
    expect(await meta("")).toEqual({ current_page: 1, last_page: 2, per_page: 20, total: 22 });
    expect([await names("limit=2"), await names("page=2")]).toEqual([
      ["Person 21", "Person 20"],
      ["Person 1", "Ana García"],
    ]);
    const sizes = await Promise.all(["per_page=101", "per_page=0", "per_page=x", "limit=9&per_page=3"].map(meta));
    expect(sizes.map(({ per_page }) => per_page)).toEqual([100, 1, 20, 3]);
  });

  test("filters and searches reach readable scalar fields, and no others", async () => {
    const { call, add, names, grant } = await school({ staff: { read: true } });
    await add({ name: "Bo", team: "Blue", notes: `${"long ".repeat(60)}ending` });
    expect([await names("team=Blue"), await names("filter%5Bteam%5D=Red"), await names("email=")]).toEqual([
      ["Bo"],
      ["Ana García"],
      ["Bo"],
    ]);
    expect(await names("team=Red&team=Blue&unrelated=1")).toHaveLength(2);
    const plus = { query: "email=ana%2Bwork%40school.example" };
    expect(await names("email=ana+work@school.example", plus)).toEqual(["Ana García"]);
    expect([await names("search=garcia%20CHESS"), await names("search=ending")]).toEqual([["Ana García"], ["Bo"]]);
    for (const text of ["opensesame", "hunter2", "5550123", "%25"]) expect(await names(`search=${text}`)).toEqual([]);

    await grant("staff", { fields: ["name", "extra", "phone"] });
    expect(await names("search=chess")).toEqual([]);
    for (const name of ["team", "extra", "phone", "door_key", "nothing"]) {
      const refused = refusal(422, "Unknown fields", { unknown_fields: [name] });
      expect(await call(`GET /resources/staff?filter%5B${name}%5D=x`)).toEqual(refused);
    }
    expect((await call("GET /resources/staff?team=Red")).status).toBe(422);
    expect((await call("GET /resources/staff?search=%00")).status).toBe(422);
  });

  test("one workspace's installation finds nothing of another's", async () => {
    const [ours, theirs] = [await school({ staff: ALL }), await school({ staff: ALL })];
    for (const method of ["GET", "PATCH", "DELETE"]) {
      for (const id of [theirs.ana.id, "x".repeat(65), "%00"]) {
        expect(await ours.call(`${method} /resources/staff/${id}`)).toEqual(refusal(404, "Record not found"));
      }
    }
  });
});

describe("writing", () => {
  test("goes through the record's rules and history, and each call is audited without its values", async () => {
    const { call, owner, id } = await school({ staff: ALL });
    const made = await call("POST /resources/staff", { name: " Zoë ", team: "Blue" });
    expect(made).toMatchObject({ status: 201, body: { data: { name: "Zoë", team: "Blue" } } });
    const record = made.body.data.id;
    expect((await call(`PUT /resources/staff/${record}`, { id: record, team: null })).body.data).toMatchObject({
      name: "Zoë",
      team: null,
    });
    expect(await getRecord.call(owner, { key: "staff", id: record })).toMatchObject({ version: 2 });
    await call("GET /resources/staff");
    await call("GET /resources/campaigns");

    const entries = await unscoped().auditEvent.findMany({ where: { actor_id: id }, orderBy: { id: "asc" } });
    expect(entries.map(({ action, record_id }) => [action, record_id])).toEqual([
      ["records.create", record],
      ["connect_calls.create", record],
      ["records.update", record],
      ["connect_calls.update", record],
      ["connect_calls.list", null],
      ["connect_calls.refuse", null],
    ]);
    expect(JSON.stringify(entries)).not.toContain("Zoë");
  });

  test("refuses unknown, read-only, duplicate and invalid input, and saves none of it", async () => {
    const { call, names } = await school({ staff: ALL });
    const create = (json) => call("POST /resources/staff", json);
    expect(await create('{"name":"X","door_key":"k","created_at":"now","id":"1","__proto__":1}')).toEqual(
      refusal(422, "Unknown fields", { unknown_fields: ["door_key", "created_at", "id", "__proto__"] }),
    );
    expect(await create({ name: "X", email: ANA.email })).toEqual(
      refusal(409, "duplicate_resource", { field: "email", message: expect.stringContaining("already") }),
    );
    expect(Object.keys((await create({ team: "Green" })).body.errors)).toEqual(["name", "team"]);
    for (const body of ["{", "[1]", "null"]) expect(await create(body)).toEqual(refusal(400, "Invalid JSON"));
    for (const extra of ['"\\u0000"', `${"[".repeat(50_000)}${"]".repeat(50_000)}`]) {
      expect((await create(`{"name":"X","extra":${extra}}`)).status).toBe(422);
    }
    const sized = async (bytes) => (await create("{}".padEnd(bytes))).status;
    expect([await sized(2 * 1024 * 1024), await sized(2 * 1024 * 1024 + 1)]).toEqual([422, 413]);
    expect(await names("")).toEqual(["Ana García"]);
  });
});

describe("other resources", () => {
  test("campaigns come with their custom fields and their actions", async () => {
    const { call, owner, grant } = await school();
    const fields = [
      { key: "region" },
      { key: "budget", type: "integer", privacy: { mode: "mask", permissions: ["campaigns.read"] } },
    ];
    await updateCollection.call(owner, { key: "_campaigns", name: "Campaigns", fields });
    await grant("campaigns", { ...ALL, actions: ["pause"] });
    await createCampaign.call(owner, { name: "Winter" });
    const values = {
      name: "Spring",
      rewards: [{ type: "coins", amount: 5 }],
      custom_region: "North",
      custom_budget: 900,
    };
    const { data } = (await call("POST /resources/campaigns", values)).body;
    expect(data).toMatchObject({ ...values, custom_budget: "***", status: "active" });

    expect((await call(`POST /resources/campaigns/${data.id}/actions/pause`)).body.data.status).toBe("paused");
    expect(await call(`POST /resources/campaigns/${data.id}/actions/resume`)).toEqual(
      refusal(403, "Permission denied"),
    );
    for (const query of ["custom_region=North", "paused=true", "name=Spring", "search=spr"]) {
      expect((await call(`GET /resources/campaigns?${query}`)).body.data, query).toMatchObject([{ id: data.id }]);
    }
    await grant("campaigns", { fields: ["name"] });
    expect((await call("GET /resources/campaigns?search=spr")).body.message).toContain("every field");
    expect((await call(`DELETE /resources/campaigns/${data.id}`)).status).toBe(200);
  });

  test("writing a page changes only its draft, and publishing it is a grant of its own", async () => {
    const { call, grant } = await school({ pages: ALL });
    const blocks = [{ type: "faqs", data: { faqs: [{ question: "When?", answer: "Soon" }] } }];
    await call("POST /resources/pages", { title: "Older" });
    const { data } = (await call("POST /resources/pages", { title: "Open day", slug: "open-day", blocks })).body;
    expect(data).toMatchObject({ status: "draft", blocks: [{ type: "faqs" }] });
    expect(data).not.toHaveProperty("preview_url");
    const one = `/resources/pages/${data.id}`;
    expect((await call(`PUT ${one}`, { blocks: data.blocks, seo: data.seo })).body.data.blocks).toEqual(data.blocks);
    expect((await call(`PATCH ${one}`, { published: true })).body.unknown_fields).toEqual(["published"]);
    const twin = await call("POST /resources/pages", { title: "Twin", slug: "open-day" });
    expect(twin).toMatchObject(refusal(409, "duplicate_resource", { field: "slug" }));
    expect(await call(`POST ${one}/actions/publish`)).toEqual(refusal(403, "Permission denied"));

    await grant("pages", { actions: ["publish"] });
    expect((await call(`POST ${one}/actions/publish`)).body.data.status).toBe("published");
    expect(await call(`PATCH ${one}`, { slug: "moved" })).toEqual(refusal(403, "Permission denied"));
    for (const query of ["limit=1", "published=true", "slug=open-day", "search=open"]) {
      expect((await call(`GET /resources/pages?${query}`)).body.data, query).toMatchObject([
        { id: data.id, blocks: data.blocks },
      ]);
    }
    expect((await call(`DELETE ${one}`)).status).toBe(200);
  });

  test("events can be added to a calendar, changed, found and deleted", async () => {
    const { call, owner } = await school({ events: ALL, calendars: { read: true } });
    await createCalendar.call(owner, { name: "Term" });
    const [{ id: calendar_id }] = (await call("GET /resources/calendars?search=term")).body.data;
    const values = { calendar_id, title: "Fair", starts_at: "2026-03-01", public: false };
    const { data } = (await call("POST /resources/events", values)).body;
    expect(data).toMatchObject({ ...values, all_day: true });
    expect((await getEvent.call(owner, { id: data.id })).private).toBe(true);
    const one = `/resources/events/${data.id}`;
    expect((await call(`PUT ${one}`, { calendar_id, location: "Hall" })).body.data).toMatchObject({
      ...values,
      location: "Hall",
    });
    expect(Object.keys((await call(`PATCH ${one}`, { calendar_id: "cal_other" })).body.errors)).toEqual([
      "calendar_id",
    ]);
    expect((await call(`GET /resources/events?title=Fair&calendar_id=${calendar_id}`)).body.meta.total).toBe(1);
    expect([(await call(`DELETE ${one}`)).status, (await call(`GET ${one}`)).status]).toEqual([200, 404]);
  });

  test("every scalar field that the schema describes can be filtered by", async () => {
    const reading = { read: true };
    const { call, owner, add } = await school({ staff: reading, campaigns: reading, events: ALL, pages: ALL });
    const { id: calendar_id } = await createCalendar.call(owner, { name: "Term" });
    const fair = { title: "Fair", starts_at: "2026-03-01T09:00:00Z", location: "Hall", category: "Fun", public: false };
    for (const event of [fair, { title: "Exams", starts_at: "2026-03-02" }])
      await call("POST /resources/events", { calendar_id, ...event });
    for (const title of ["Older", "Open day"]) await call("POST /resources/pages", { title });
    await createCampaign.call(owner, { name: "Winter" });
    await createCampaign.call(owner, { name: "Spring", start_at: "2099-03-01T09:00:00Z" });
    await add({ name: "Bo" });

    const list = async (slug, query) => (await call(`GET /resources/${slug}?${query}`)).body;
    for (const [slug, { fields }] of Object.entries((await call("GET /schema")).body.resources)) {
      const { data: rows } = await list(slug, "");
      for (const { name, type, masked, filterable } of Object.values(fields)) {
        expect(filterable, name).toBe(!masked && !["array", "json"].includes(type));
        if (!filterable) continue;
        const value = rows[0][name];
        const { data } = await list(slug, `${name}=${encodeURIComponent(value ?? "")}`);
        expect(data, `${slug}.${name}`).toEqual(rows.filter((row) => row[name] === value));
      }
    }

    const titles = async (query) => (await list("events", query)).data.map(({ title }) => title);
    for (const query of ["starts_at=2026-03-01", "public=False", "location=Hall&title=Fair", "starts_at=..2026-03-01"])
      expect(await titles(query), query).toEqual(["Fair"]);
    expect(await list("events", "cancelled=0&limit=1&page=2")).toMatchObject({
      data: [{ title: "Fair" }],
      meta: { current_page: 2, last_page: 2, per_page: 1, total: 2 },
    });
    expect((await list("pages", "published=0")).meta.total).toBe(2);
    expect(Object.keys((await list("events", "starts_at=soon")).errors)).toEqual(["starts_at"]);
    expect((await list("events", "id=x")).unknown_fields).toEqual(["id"]);
  });

  test("a filter that Connect applies itself reads any number of rows, for up to a minute", async () => {
    const { call, grant } = await school();
    const rows = Array.from({ length: 6001 }, (_, n) => ({ id: String(n), rest: n % 1000 }));
    let delay = 0;
    async function list(_context, query) {
      if (query.page === 2) vi.setSystemTime(Date.now() + delay);
      return toPage(rows.slice((query.page - 1) * query.per_page, query.page * query.per_page), rows.length, query);
    }
    onTestFinished(() => void vi.useRealTimers());
    const fields = [{ name: "rest", label: "Rest", type: "integer" }];
    customResources.push({ slug: "sums", label: "Sums", fields, read: { permission: campaignPermissions.read, list } });
    onTestFinished(() => void customResources.pop());
    await grant("sums", { read: true });
    expect((await call("GET /resources/sums?rest=0&limit=3&page=2")).body).toMatchObject({
      data: [{ id: "3000" }, { id: "4000" }, { id: "5000" }],
      meta: { last_page: 3, total: 7 },
    });
    delay = 60_001;
    expect((await call("GET /resources/sums?rest=0")).body.errors.rest).toEqual([
      expect.stringContaining("60 seconds"),
    ]);
  });

  test("a collection is filtered by its records' times, and a long calendar by what its own list lacks", async () => {
    const { call, owner, ana, add, names } = await school({ staff: { read: true }, events: ALL });
    await add({ name: "Bo" });
    await unscoped().record.updateMany({ where: { id: ana.id }, data: { created_at: "2020-03-01T23:59:59.999Z" } });
    for (const when of [
      "2020-03-01",
      "..2020-03-01",
      "2020-03-02T00%3A59%3A59.999%2B01%3A00",
      "2020-03-01&created_at=",
    ])
      expect(await names(`created_at=${when}`), when).toEqual([ANA.name]);
    expect(await names("created_at=2020-03-02..&search=bo")).toEqual(["Bo"]);
    for (const when of ["soon", "0000-01-01T00%3A00%3A00Z"])
      expect(Object.keys((await call(`GET /resources/staff?updated_at=${when}`)).body.errors)).toEqual(["updated_at"]);

    const { id: calendar_id } = await createCalendar.call(owner, { name: "Term" });
    await inWorkspace(owner, async (context) => {
      for (let n = 0; n <= 100; n++) {
        const location = n % 50 ? "Yard" : "Hall";
        await createEvent.within(context, { calendar_id, title: `E${n}`, starts_at: "2026-03-02", location });
      }
    });
    const { data } = (await call("GET /resources/events?location=Hall")).body;
    expect(data.map(({ title }) => title)).toEqual(["E100", "E50", "E0"]);
  });

  test("code can declare one, which gets no permission but those it names", async () => {
    const { call, grant, owner } = await school();
    const { id } = await createCampaign.call(owner, { name: "Spring" });
    const permission = campaignPermissions.read;
    customResources.push({
      slug: "offers",
      label: "Offers",
      fields: [
        { name: "name", label: "Name", type: "string" },
        { name: "paused", label: "Paused", type: "boolean", readable: false },
        { name: "number", label: "Access token", type: "integer" },
      ],
      read: { permission, get: (context, wanted) => getCampaign.within(context, { id: wanted }) },
      actions: { copy: { label: "Copy", permission, run: (context) => createCampaign.within(context, { name: "B" }) } },
    });
    onTestFinished(() => void customResources.pop());
    await expect(grant("offers", { write: true })).rejects.toThrow(/does not offer/);
    await grant("offers", { read: true, actions: ["copy"] });
    expect((await call(`GET /resources/offers/${id}`)).body).toEqual({ data: { id, name: "Spring" } });
    expect(await call(`POST /resources/offers/${id}/actions/copy`)).toEqual(refusal(403, "Permission denied"));
  });
});
