// The rows of docs/limits.md that no module's own tests take past their edge.
import { once } from "node:events";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createFrontServer } from "@/bin/web/front-server";
import { newPasswordSchema } from "@/lib/core/account";
import { writeRecords } from "@/lib/modules/collections/server";
import { keepPhotos } from "@/lib/modules/imports/server/photos/keep-photos";
import { readSharedStrings } from "@/lib/modules/imports/server/read/xlsx-strings";
import { operations } from "@/lib/modules/registry";
import { businessSchema } from "@/lib/modules/seo/schema";
import { syncJob } from "@/lib/modules/sources/server/run/run-sync";
import { deliverWebhooks } from "@/lib/modules/webhooks/server/deliver";
import { requestAddressChange } from "@/lib/platform/auth/address-check";
import { signInWithPassword } from "@/lib/platform/auth/sign-in";
import { createOwnWorkspace } from "@/lib/platform/auth/sign-up";
import { beginTwoFactor, enableTwoFactor, signInWithCode } from "@/lib/platform/auth/two-factor";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { authenticateKey, createRestHandler } from "@/lib/platform/http/rest";
import { sendRequest } from "@/lib/platform/outbound";
import { consume } from "@/lib/platform/rate-limit";
import { tableDownload } from "@/lib/platform/tables";
import { calendarWorkspace, ics } from "./modules/calendar/support";
import { createGame } from "./modules/campaigns/game";
import { cardShop, CR80 } from "./modules/cards/fixtures";
import { givePassword, newEmail, PASSWORD, sessionOf, totpCode } from "./support/accounts";
import { serve } from "./support/http-server";
import { photo } from "./support/imports";
import { form } from "./support/rest";
import { useSmtp } from "./support/smtp";
import { createTestWorkspace } from "./support/workspace";
import { zipListing } from "./support/zip-listing";

process.env.OUTBOUND_ALLOW = "127.0.0.1";
useSmtp();

const [KB, MB, GB] = [2 ** 10, 2 ** 20, 2 ** 30];
const many = (length, make) => Array.from({ length }, (_, n) => make(n));
const said = ({ status, body }) => `${status} ${body.message ?? ""}`;
const post = async (path, body) => said(await shop.api("POST", path, body));
const table = (contents, more = {}) => form({ collection: "pupils", file: new File([contents], "table"), ...more });
/** As if that many attempts had been made already. */
const spend = (key, attempts) => consume(key, { attempts, seconds: 600 }, attempts);

let shop;
beforeAll(async () => {
  const types = ["email", "long_text", "json", "multi_select"];
  shop = await cardShop({ fields: types.map((type) => ({ key: type, type })) });
});

/** Uploads that many bytes without holding them. */
async function streamed(path, field, size) {
  const chunk = Buffer.alloc(MB);
  async function* body() {
    yield Buffer.from(`--edge-of-part\r\nContent-Disposition: form-data; name="${field}"; filename="big"\r\n\r\n`);
    for (let left = size; left > 0; left -= MB) yield chunk.subarray(0, left);
    yield Buffer.from("\r\n--edge-of-part--\r\n");
  }
  const authorization = `Bearer ${await shop.workspace.apiKey()}`;
  const headers = { authorization, "content-type": "multipart/form-data; boundary=edge-of-part" };
  const request = new Request(`http://127.0.0.1${path}`, { method: "POST", headers, body: body(), duplex: "half" });
  const reply = await createRestHandler(operations)(request, path.split("/").slice(1), () => authenticateKey(request));
  return said({ status: reply.status, body: await reply.json() });
}

describe("a request", () => {
  test("holds 10 MB of JSON, 64 levels deep", async () => {
    const sized = (bytes) => ({ text: "", padding: "x".repeat(bytes - '{"text":"","padding":""}'.length) });
    expect(await post("/shortcodes/strip", sized(10 * MB))).toMatch(/^200/);
    expect(await post("/shortcodes/strip", sized(10 * MB + 1))).toMatch(/^413 .*10 MB/);
    const nested = (levels) => ({ text: "", ...JSON.parse(`${'{"a":'.repeat(levels)}1${"}".repeat(levels)}`) });
    expect(await post("/shortcodes/strip", nested(64))).toMatch(/^200/);
    expect(await post("/shortcodes/strip", nested(65))).toMatch(/^422 .*64 levels/);
  });

  test("holds 1,000 form fields of 2 MB, and none is dropped unannounced", async () => {
    const file = new File([await photo(10)], "a.jpg");
    expect(await post("/files", form({ file, note: Array(1000).fill("a") }))).toMatch(/^201/);
    expect(await post("/files", form({ file, note: Array(1001).fill("a") }))).toMatch(/^413 .*1,000 fields/);
    expect(await post("/files", form({ file, note: "a".repeat(2 * MB + 1) }))).toMatch(/^413 .*2 MB/);
  });

  test("asks for 500 options and page 1,000,000 at most", async () => {
    expect(said(await shop.api("GET", "/collections/people/options/name?limit=501"))).toMatch(/^422 .*500/);
    expect(said(await shop.api("GET", "/collections/people/records?page=1000001"))).toMatch(/^422 .*1,000,000/);
  });

  test("is rolled back once its transaction has lasted two minutes", async () => {
    const { owner } = await createTestWorkspace();
    onTestFinished(() => void vi.useRealTimers());
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const rename = (name, ms) =>
      inWorkspace(owner, async ({ db }) => {
        await db.workspace.updateMany({ data: { name } });
        await vi.advanceTimersByTimeAsync(ms);
      });
    await rename("In time", 119_000);
    await expect(rename("Too late", 120_001)).rejects.toThrow(/expired|timeout/);
    const { rows } = await pool().query("SELECT name FROM workspaces WHERE id = $1", [owner.workspace.id]);
    expect(rows).toEqual([{ name: "In time" }]);
  });

  test("that is silent for ten minutes loses its connection", async () => {
    const { server, drain } = createFrontServer([]);
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(drain);
    expect(server.timeout).toBe(600_000);
    server.timeout = 50;
    await once(connect(server.address().port, "127.0.0.1").resume(), "close", { signal: AbortSignal.timeout(20_000) });
  });

  test("to another system waits 15 seconds for a webhook and 60 for a source", async () => {
    const { ok, workspace } = await cardShop();
    const { url } = await serve(() => undefined);
    const endpoint = await ok("POST", "/webhooks", { url, events: ["import.failed"] });
    const source = await ok("POST", "/sources", {
      collection: "people",
      url,
      id_path: "id",
      mapping: { name: "name" },
    });
    const { id } = await ok("POST", `/sources/${source.id}/syncs`);
    const timeout = AbortSignal.timeout.bind(AbortSignal);
    const clock = vi.spyOn(AbortSignal, "timeout").mockImplementation((ms) => timeout(ms / 1000));
    onTestFinished(() => clock.mockRestore());
    await ok("POST", `/webhooks/${endpoint.id}/test`);
    await deliverWebhooks.job.run({ actor: workspace.owner, attempt: 1 }, {});
    expect(JSON.stringify(await ok("GET", `/webhooks/${endpoint.id}/deliveries`))).toContain("within 15 seconds");
    await syncJob.run({ actor: workspace.owner, attempt: 1 }, { id });
    expect(clock).toHaveBeenLastCalledWith(60_000);
    expect((await ok("GET", `/syncs/${id}`)).retry_at).toEqual(expect.any(String));
  });

  test("to another system follows five redirects", async () => {
    const { url } = await serve((request, response) => {
      const left = Number(request.url.slice(1));
      response.writeHead(left ? 302 : 200, { location: `/${left - 1}` }).end();
    });
    expect((await sendRequest({ url: `${url}/5` })).status).toBe(200);
    await expect(sendRequest({ url: `${url}/6` })).rejects.toThrow("more than 5 times");
  });
});

describe("accounts", () => {
  /** The last attempt that the counter allows, and the one after it. */
  async function lastTwo(key, limit, attempt) {
    await spend(key, limit - 1);
    const outcome = (n) =>
      attempt(n)
        .then(() => "accepted")
        .catch(({ code }) => code);
    return [await outcome(1), await outcome(2)];
  }

  test("a password has 10 to 256 characters", () => {
    const accepted = (length) => newPasswordSchema.safeParse(PASSWORD.repeat(20).slice(0, length)).success;
    expect([9, 10, 256, 257].map(accepted)).toEqual([false, true, true, false]);
  });

  test("a network, and an address, get 100 wrong passwords", async () => {
    const guess = (email, address) => signInWithPassword({ email, password: "wrong" }, { address });
    const [email, refusals] = [newEmail(), ["unauthorized", "rate_limited"]];
    expect(await lastTwo("sign-in:network:192.0.2.9", 100, () => guess(newEmail(), "192.0.2.9"))).toEqual(refusals);
    expect(await lastTwo(`sign-in:email:${email}`, 100, (n) => guess(email, `192.0.2.${n}`))).toEqual(refusals);
  });

  test("a person gets 20 new workspaces and 50 wrong codes, and an address 10 checks", async () => {
    const { owner } = await createTestWorkspace();
    const [email, wanted] = [await givePassword(owner), newEmail()];
    const [session, confirmed] = [await sessionOf(owner.id), { current_password: PASSWORD }];
    const create = (n) => createOwnWorkspace(session, { workspace_name: "Club", slug: `club-${n}`, time_zone: "UTC" });
    expect(await lastTwo(`new-workspace:${owner.id}`, 20, create)).toEqual(["accepted", "rate_limited"]);
    const move = () => requestAddressChange(session, { email: wanted, ...confirmed });
    expect(await lastTwo(`address-check:email:${wanted}`, 10, move)).toEqual(["accepted", "rate_limited"]);

    await enableTwoFactor(session, { code: totpCode((await beginTwoFactor(session, confirmed)).secret) });
    const waiting = await signInWithPassword({ email, password: PASSWORD });
    const guess = () => signInWithCode(waiting, { code: "not-a-code" });
    expect(await lastTwo(`code:day:${owner.id}`, 50, guess)).toEqual(["invalid", "rate_limited"]);
  });
});

test.each([
  ["/roles", 96, (n) => ({ name: `Role ${n}`, permissions: [] }), /^422 .*100 roles/],
  ["/lists/people/views", 50, (n) => ({ name: `View ${n}`, state: {} }), /^422 .*50 views/],
  ["/webhooks", 20, (n) => ({ url: `https://hooks.example/${n}`, events: ["import.failed"] }), /^422 .*20 endpoints/],
])("%s takes %i and no more", async (path, most, body, refusal) => {
  for (let n = 0; n < most; n++) await shop.ok("POST", path, body(n));
  expect(await post(path, body(most))).toMatch(refusal);
});

describe("a collection", () => {
  test("has 200 fields, and a field 1,000 options", async () => {
    const define = (key, fields) => post("/collections", { key, name: key, fields });
    const fields = (count) => many(count, (n) => ({ key: `field_${n}` }));
    const choice = (count) => [{ key: "choice", type: "select", options: many(count, String) }];
    expect([await define("wide", fields(200)), await define("long", choice(1000))]).toEqual(["201 ", "201 "]);
    expect(await define("wider", fields(201))).toMatch(/^422 .*at most 200/);
    expect(await define("longer", choice(1001))).toMatch(/^422 .*at most 1,000/);
  });

  test.each([
    ["name", 2000, (size) => "a".repeat(size)],
    ["long_text", 65_535, (size) => "a".repeat(size)],
    ["json", 65_535, (size) => ["a".repeat(size - 4)]],
    ["multi_select", 200, (size) => many(size, String)],
  ])("holds a %s of %i", async (key, most, value) => {
    const add = (size) => post("/collections/people/records", { values: { [key]: value(size) } });
    expect(await add(most)).toMatch(/^201/);
    expect(await add(most + 1)).toMatch(new RegExp(`^422 .*at most ${most.toLocaleString("en")}`));
  });

  test("reveals 500 records at once, and changes, prints and mails 50,000", async () => {
    const { api, ok, template, workspace } = await cardShop({ fields: [{ key: "email", type: "email" }] });
    await pool().query(
      `WITH people AS (UPDATE collections SET record_count = 50001 WHERE workspace_id = $1 AND key = 'people' RETURNING id)
       INSERT INTO records (id, workspace_id, collection_id, "values", search, creator_id, creator_name)
       SELECT 'rec_' || n, $1, id, '{}', '', '', '' FROM people, generate_series(1, 50001) n`,
      [workspace.id],
    );
    await ok("PUT", "/email-templates/news", { subject: "News", body: "Hello" });
    const selection = { matching: {} };
    for (const [method, path, body, refusal] of [
      ["POST", "/collections/people/reveal", { record_ids: many(501, (n) => `rec_${n}`) }, /^422 .*at most 500/],
      ["PATCH", "/collections/people/records", { selection, values: { name: "A" } }, /^413 .*50,000 records/],
      ["POST", "/collections/people/trash", { selection }, /^413 .*50,000 records/],
      ["POST", "/card-batches", { template: await template([]) }, /^422 .*50,000 cards/],
      ["POST", "/mailings", { template: "news", collection: "people" }, /^413 .*50,000 records/],
    ]) {
      expect(said(await api(method, path, body))).toMatch(refusal);
    }
  });
});

describe("imports and files", () => {
  test("an image has 100 megapixels", async () => {
    const jpeg = await photo(10);
    const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
    jpeg.writeUInt16BE(10_000, frame + 5);
    jpeg.writeUInt16BE(10_001, frame + 7);
    expect(await post("/files", form({ file: new File([jpeg], "a.jpg") }))).toMatch(/^413 .*101 megapixels/);
  });

  test("a table has rows of 2 MB, and makes 200 fields", async () => {
    expect(await post("/imports", table(`A,B\n1,2\n3,${"x".repeat(2 * MB + 1)}\n`))).toMatch(/^422 .*Row 3 .*2 MB/);
    const wide = [many(201, (n) => `Column ${n}`), many(201, () => "x")].join("\n");
    expect(await post("/imports", table(wide))).toMatch(/^413 .*200 fields/);
  });

  test("a workbook unpacks to 1 GB, with 120 MB of shared text", async () => {
    expect(await post("/imports", table(zipListing([["xl/workbook.xml", GB + 1]])))).toMatch(/^413 .*1,024 MB/);
    // Each text counts eight bytes more than its own.
    const text = (size) => Buffer.from(`<si><t>${"x".repeat(size - 8)}</t></si>`);
    const parts = [Buffer.from("<sst>"), ...Array(119).fill(text(MB)), text(MB + 1), Buffer.from("</sst>")];
    await expect(readSharedStrings({ size: 121 * MB, open: async () => Readable.from(parts) })).rejects.toThrow(
      "120 MB of text",
    );
  });

  test("a photo ZIP has 2 GB", async () => {
    expect(await streamed("/imports", "photos", 2 * GB + 1)).toMatch(/^413 .*2,048 MB/);
  });

  test("a photo ZIP unpacks to 4 GB and lists 100,000 files", async () => {
    const send = (entries) => post("/imports", table("A\n1", { photos: new File([zipListing(entries)], "a.zip") }));
    expect(await send(many(2, (n) => [`${n}.jpg`, 2 * GB + n]))).toMatch(/^413 .*4 GB/);
    expect(await send(many(100_001, (n) => [`${n}.jpg`, 1]))).toMatch(/^413 .*100,000 files/);
  });

  test("an import takes 4 GB of photos in 50 ZIPs, and a request 2,000 files", async () => {
    const send = (photos) => post("/imports", table("A\n1", { photos }));
    expect(await send(many(51, (n) => new File([zipListing([["a.jpg", 1]])], `${n}.zip`)))).toMatch(/^413 .*50 ZIPs/);
    expect(await send(many(2001, (n) => new File(["x"], `${n}.jpg`)))).toMatch(/^422 .*2,000 files/);
    const earlier = (size) => keepPhotos(shop.workspace, "imp_a", [], [{ size, is_zip: true }]);
    expect(await earlier(4 * GB)).toEqual([]);
    await expect(earlier(4 * GB + 1)).rejects.toThrow("4 GB of photos");
  });

  test("an XLSX export has 1,048,575 rows", () => {
    const download = (total) => tableDownload({ name: "all", header: [], batches: [], total }, "xlsx");
    expect(download(1_048_575).name).toBe("all.xlsx");
    expect(() => download(1_048_576)).toThrow("1,048,575 rows");
  });
});

test("a card holds to its size, elements, resolution and file", async () => {
  const design = (more) => post("/card-templates", { name: "Card", collection: "people", ...CR80, ...more });
  expect(await design({ width_mm: 1200.1 })).toMatch(/^422 .*1,200/);
  expect(await design({ height_mm: 9.9 })).toMatch(/^422 .*10/);
  const elements = Array(201).fill({ type: "shape", x: 0, y: 0, width: 1, height: 1 });
  expect(await design({ sides: { front: { elements } } })).toMatch(/^422 .*at most 200/);

  await shop.person({ name: "Ana" });
  const template = await shop.template({ width_mm: 127.1, height_mm: 127, sides: { front: {} } });
  const print = (dpi) => post("/card-batches", { template, dpi, outputs: ["archive"] });
  expect(await print(71)).toMatch(/^422 .*72/);
  expect(await print(1201)).toMatch(/^422 .*1,200/);
  expect(await print(1200)).toMatch(/^422 .*at most 1,19\d dpi/);
  expect(await streamed("/card-templates/import", "file", 100 * MB + 1)).toMatch(/^413 .*100 MB/);
});

describe("codes", () => {
  test("a file holds 50 MB and 1,000,000 of them", async () => {
    const { id } = await shop.ok("POST", "/campaigns", { name: "Launch", rewards: [{ type: "coins", amount: 1 }] });
    const path = `/campaigns/${id}/codes/import`;
    expect(await streamed(path, "file", 50 * MB + 1)).toMatch(/^413 .*50 MB/);
    const file = new File([`Code\n${"A1\n".repeat(1_000_001)}`], "codes.csv");
    expect(await post(path, form({ file }))).toMatch(/^413 .*1,000,000 codes/);
  });

  test("a redemption holds 16 KB, a player of 191 characters and a key of 255", async () => {
    const game = await createGame();
    await game.offer("AGAIN", { reusable: true });
    for (const [most, request, refusal] of [
      [16 * KB, (size) => ({ body: "{}".padEnd(size) }), /^422 .*16 KB/],
      [191, (size) => ({ body: { player_id: "p".repeat(size) } }), /^422 .*191/],
      [255, (size) => ({ headers: { "idempotency-key": "k".repeat(size) } }), /^422 .*255/],
    ]) {
      const redeem = async (size) => said(await game.redeem("AGAIN", { method: "POST", ...request(size) }));
      expect([await redeem(most), await redeem(most + 1)]).toEqual(["200 ", expect.stringMatching(refusal)]);
    }
    const limit = async (redeem_rate_limit) => (await game.api("PATCH", "/workspace", { redeem_rate_limit })).status;
    expect([await limit("1,10080"), await limit("1,10081")]).toEqual([200, 422]);
  });
});

describe("a calendar", () => {
  let school;
  beforeAll(async () => void (school = await calendarWorkspace()));

  test("has rules that match within 40 years, and take 15,000 steps in a window", async () => {
    const calendar = await school.calendar();
    const add = async (rrule) => said(await calendar.tryAdd({ starts_at: "2026-01-31", rrule }));
    // Years of 366 days.
    expect(await add("FREQ=DAILY;INTERVAL=14640;BYDAY=TU,WE")).toMatch(/^201/);
    expect(await add("FREQ=DAILY;INTERVAL=14641;BYDAY=TU,WE")).toMatch(/^422 .*never matches/);
    await add("FREQ=DAILY;INTERVAL=2;BYMONTHDAY=31");
    expect((await calendar.tryBetween("2026-01-31", "2108-03-21")).status).toBe(200);
    expect(said(await calendar.tryBetween("2026-01-31", "2108-03-23"))).toMatch(/^422 .*too long to work out/);
  });

  test.each([
    ["category", "x".repeat(101)],
    ["description", "x".repeat(20_001)],
    ["rdates", Array(5001).fill("2026-04-01")],
  ])("refuses an event's %s past its limit", async (field, value) => {
    const reply = await (await school.calendar()).tryAdd({ starts_at: "2026-03-01", [field]: value });
    expect(reply.body.fields[field][0]).toContain(`at most ${(value.length - 1).toLocaleString("en")}`);
  });

  test("gives up after 15 seconds on a window and 60 on a file", async () => {
    const calendar = await school.calendar();
    await calendar.add({ starts_at: "2026-03-01" });
    let [now, step] = [0, 0];
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += step));
    onTestFinished(() => clock.mockRestore());
    step = 15_000;
    expect(await calendar.starts("2026-03-01", "2026-03-02")).toHaveLength(1);
    step = 15_001;
    expect(said(await calendar.tryBetween("2026-03-01", "2026-03-02"))).toMatch(/^422 .*too long/);
    step = 60_001;
    expect(said(await calendar.tryImport(ics([["DTSTART:20260310T090000Z"]])))).toMatch(/^422 .*too long/);
    expect(said(await school.api("GET", `/calendars/${calendar.id}/export`))).toMatch(/^422 .*too long/);
  });

  test("shows 10,000 of a collection's records in a window, and lists 50 coming events", async () => {
    const blueprint = { key: "days", name: "Days", fields: [{ key: "day", type: "date" }] };
    const settings = { collection: "days", start: (await school.ok("POST", "/collections", blueprint)).fields[0].id };
    const rows = Array(10_001).fill({ values: { day: "2026-03-01" } });
    await inWorkspace(school.owner, (context) => writeRecords(context, "days", rows));
    const crowded = await school.calendar({ providers: [{ provider: "collection", settings }] });
    expect(said(await crowded.tryBetween("2026-03-01", "2026-03-02"))).toMatch(/^422 .*10,000 records/);

    const daily = await school.calendar({ public: true });
    await daily.add({ starts_at: "2020-01-01", rrule: "FREQ=DAILY" });
    const { html } = await school.ok("POST", "/shortcodes/render", { text: `[calendar id=${daily.id} limit=51]` });
    expect(html.match(/<li>/g)).toHaveLength(50);
  });
});

test("a workspace renders 50 MB of text a minute, counting what it expands to", async () => {
  const { api, ok, workspace } = await cardShop();
  const render = (text) => api("POST", "/shortcodes/render", { text });
  await ok("POST", "/shortcodes", { tag: "long", label: "Long", template: "x".repeat(10 * KB) });
  await spend(`render:${workspace.id}`, 50 * KB - 13);
  for (const text of ["[long]", "x".repeat(2 * KB)]) expect((await render(text)).status).toBe(200);
  const refused = await render("x");
  expect([said(refused), refused.headers.has("retry-after")]).toEqual([expect.stringMatching(/^429 .*50 MB/), true]);
  expect((await api("POST", "/shortcodes/preview", { tag: "a", template: "a", text: "[a]" })).status).toBe(429);
  expect(await post("/shortcodes/render", { text: "x" })).toMatch(/^200/);
});

test("a filled subject is cut at 500 characters", async () => {
  await shop.ok("PUT", "/email-templates/news", { subject: "{name}", body: "Hello" });
  const { subject } = await shop.ok("POST", "/email-templates/news/preview", { tokens: { name: "n".repeat(501) } });
  expect(subject).toHaveLength(500);
});

test("a business has 20 profiles and 21 opening hours", () => {
  const accepted = (key, item) => (count) => businessSchema.safeParse({ [key]: Array(count).fill(item) }).success;
  const hours = { days: ["Monday"], opens: "08:00", closes: "16:00" };
  expect([20, 21].map(accepted("profiles", "https://social.example/school"))).toEqual([true, false]);
  expect([21, 22].map(accepted("opening_hours", hours))).toEqual([true, false]);
});

test("a source syncs every 5 minutes to every 7 days", async () => {
  const source = { collection: "people", url: "https://sample.invalid/a", id_path: "id", mapping: { title: "title" } };
  expect(await post("/sources", { ...source, every_minutes: 4 })).toMatch(/^422 every_minutes.* 5/);
  expect(await post("/sources", { ...source, every_minutes: 10_081 })).toMatch(/^422 every_minutes.*10,080/);
});
