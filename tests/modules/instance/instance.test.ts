import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, rename, rm, symlink, utimes, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import JSZip from "jszip";
import sharp from "sharp";
import { describe, expect, onTestFinished, test } from "vitest";
import { createFrontServer } from "@/bin/web/front-server";
import { newId } from "@/lib/core/ids";
import { retentionSettings } from "@/lib/modules/instance/server/prune-audit-log";
import { testEmailTemplate } from "@/lib/modules/mail/server";
import { modules } from "@/lib/modules/registry";
import { unscoped } from "@/lib/platform/db/client";
import { env } from "@/lib/platform/env";
import { describeForLog } from "@/lib/platform/observe/scrub";
import { listFailedJobs, retryJob } from "@/lib/platform/operator/jobs";
import { listWorkspaces, setQuotas, setSuspended } from "@/lib/platform/operator/workspaces";
import { quotaSettings } from "@/lib/platform/quota-settings";
import { handleRedeem } from "@/lib/modules/campaigns/server";
import { connectTo, deliver } from "../../support/connect";
import { fileContents, tableContents } from "../../support/contents";
import { startControlPlane } from "../../support/control-plane";
import { serve } from "../../support/http-server";
import { photo, zipOf } from "../../support/imports";
import { form, restClient } from "../../support/rest";
import { jobsDone, useWorker } from "../../support/worker";
import { workload } from "../../support/workload";
import { createTestWorkspace } from "../../support/workspace";

const plane = await startControlPlane();
Object.assign(process.env, plane.env);
process.env.LOG_LEVEL = "silent";
process.env.OUTBOUND_ALLOW = "127.0.0.1";
useWorker();

async function school() {
  const workspace = await createTestWorkspace();
  const key = await workspace.apiKey();
  const api = restClient(key);
  const job = workload(api);
  await job.ok("POST", "/collections", { key: "notes", name: "Notes", fields: [{ key: "text", type: "text" }] });
  const addNote = (text = "A note") => api("POST", "/collections/notes/records", { values: { text } });
  const upload = (bytes, name = "photo.jpg") => api("POST", "/files", form({ file: new File([bytes], name) }));
  return { ...workspace, ...job, key, api, addNote, upload };
}

function runUpkeep(name, actor) {
  return modules
    .flatMap(({ schedules = [] }) => schedules)
    .find(({ job }) => job.name === name)
    .job.run({ actor, attempt: 1 }, {});
}

function addJob(workspace_id, data) {
  const row = { id: newId("job"), workspace_id, name: "storage.finish_removals", payload: {}, ...data };
  return unscoped().job.create({ data: row });
}

describe("a quota", () => {
  test("of records holds against a race, an import and the trash, and only in its own workspace", async () => {
    const [ours, theirs] = [await school(), await school()];
    await setQuotas(ours.slug, { records: 3 });
    const replies = await Promise.all(Array.from({ length: 6 }, () => ours.addNote()));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 201, 201, 403, 403, 403]);
    expect((await ours.addNote()).body.message).toContain("quota of 3 records");
    await expect(ours.finished(await ours.startImport("people", 2))).rejects.toThrow("quota of 3 records");

    const { id } = replies.find(({ status }) => status === 201).body.data;
    await ours.ok("DELETE", `/collections/notes/records/${id}`);
    expect((await ours.addNote()).status).toBe(403);
    await ours.ok("POST", "/collections/notes/trash/erase", { selection: { ids: [id] } });
    expect((await ours.addNote()).status).toBe(201);
    expect(await ours.ok("GET", "/usage")).toMatchObject({ used: { records: 3 }, quotas: { records: 3 } });
    expect(await theirs.finished(await theirs.startImport("people", 4))).toMatchObject({ created: 4 });
  });

  test("comes from the instance's setting unless the workspace has its own, where 0 lifts it", async () => {
    const ours = await school();
    quotaSettings().QUOTA_RECORDS = 1;
    onTestFinished(() => void (quotaSettings().QUOTA_RECORDS = 0));
    expect([(await ours.addNote()).status, (await ours.addNote()).status]).toEqual([201, 403]);
    await setQuotas(ours.slug, { records: 0 });
    expect((await ours.addNote()).status).toBe(201);
    expect(await setQuotas(ours.slug, { records: null })).toMatchObject({ records: 1, storage_mb: null });
  });

  test("of storage refuses the file that would pass it", async () => {
    const ours = await school();
    await setQuotas(ours.slug, { storage_mb: 1 });
    const create = {
      width: 480,
      height: 480,
      channels: 3,
      background: "#000",
      noise: { type: "gaussian", mean: 128, sigma: 60 },
    };
    const noise = () => sharp({ create }).png().toBuffer();
    expect((await ours.upload(await noise())).status).toBe(201);
    expect(await ours.upload(await noise())).toMatchObject({
      status: 403,
      body: { message: expect.stringContaining("1 MB") },
    });
    expect(await ours.ok("GET", "/files")).toHaveLength(1);
  });

  test("of waiting jobs refuses new long work, and nothing else", async () => {
    const ours = await school();
    await setQuotas(ours.slug, { queued_jobs: 1 });
    expect(await ours.makeCodes(5)).toHaveLength(5);
    await jobsDone();
    const held = await addJob(ours.id, { leased_until: new Date(Date.now() + 600_000) });
    onTestFinished(() => unscoped().job.deleteMany({ where: { id: held.id } }));
    await expect(ours.makeCodes(5)).rejects.toThrow("quota of 1 waiting job");
    expect((await ours.addNote()).status).toBe(201);
  });

  test("of API requests is shared by a workspace's keys, and says when to come back", async () => {
    const ours = await school();
    await setQuotas(ours.slug, { api_per_minute: 2 });
    const other = restClient(await ours.apiKey());
    expect([(await ours.api("GET", "/workspace")).status, (await other("GET", "/workspace")).status]).toEqual([
      200, 200,
    ]);
    const { status, headers, body } = await other("GET", "/workspace");
    expect([status, body.error]).toEqual([429, "rate_limited"]);
    expect(Number(headers.get("retry-after"))).toBeGreaterThan(30);
  });
});

test("a suspended workspace can only be exported, and goes on where it stopped when resumed", async () => {
  const ours = await school();
  const [code] = await ours.makeCodes(1);
  const redeem = async (path = "") =>
    (await handleRedeem(new Request(`http://127.0.0.1/w/${ours.slug}/api/redeem/${code}${path}`))).status;
  expect(await redeem("/check")).toBe(200);
  await setSuspended(ours.slug, true);
  const { id } = await addJob(ours.id);
  expect(await ours.addNote()).toMatchObject({ status: 403, body: { message: expect.stringContaining("suspended") } });
  expect([await redeem(), (await ours.api("GET", "/workspace/export")).status]).toEqual([404, 200]);
  // A later job elsewhere shows that the sweep has been by.
  const later = await addJob((await createTestWorkspace()).id);
  await expect.poll(() => unscoped().job.count({ where: { id: later.id } })).toBe(0);
  expect((await listWorkspaces({ search: ours.slug, page: 1, per_page: 5 })).data).toMatchObject([
    { suspended: true, members: 1, used: { queued_jobs: 1 } },
  ]);

  await setSuspended(ours.slug, false);
  expect([await redeem(), (await ours.addNote()).status]).toEqual([200, 201]);
  await expect.poll(() => unscoped().job.count({ where: { id } })).toBe(0);
  const actions = (await ours.ok("GET", "/audit-events")).map(({ action }) => action);
  expect(actions).toEqual(expect.arrayContaining(["workspace.suspend", "workspace.export", "workspace.resume"]));
});

test("suspension closes Connect, feeds and pages, and lets people unsubscribe and check cards", async () => {
  const { owner, slug } = await createTestWorkspace();
  const installation = await connectTo(plane, owner);
  const { server, drain } = createFrontServer([async (_request, response) => void response.end()]);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(drain);
  const closed = ["", "/about", "/calendars/cal_a/feed.ics", "/tropikal-connect/api/chat", "/unsubscribe/"];
  const paths = [...[...closed, "/unsubscribe/token"].map((path) => `/w/${slug}${path}`), "/c/token"];
  async function statuses() {
    const visits = paths.map((path) => fetch(`http://127.0.0.1:${server.address().port}${path}`));
    return (await Promise.all([deliver(plane.request(installation, "GET /schema")), ...visits])).map((it) => it.status);
  }
  await setSuspended(slug, true);
  expect(await statuses()).toEqual([403, ...closed.map(() => 403), 200, 200]);
  await setSuspended(slug, false);
  expect(await statuses()).toEqual(Array(8).fill(200));
});

test("a failed job can be run again", async () => {
  const ours = await createTestWorkspace();
  const { id } = await addJob(ours.id, { attempts: 5, failed_at: new Date(), error: "It broke" });
  expect(await listFailedJobs()).toContainEqual(
    expect.objectContaining({ id, workspace: ours.slug, error: "It broke" }),
  );
  await retryJob(id);
  await expect.poll(() => unscoped().job.count({ where: { id } })).toBe(0);
  await expect(retryJob(id)).rejects.toThrow("no longer");
});

test("while storage fails, an upload is told so, a batch waits and says why, and a removal is remembered", async () => {
  const ours = await school();
  await ours.finished(await ours.startImport("people", 3));
  const unwanted = (await ours.upload(await photo(21))).body.data.id;
  await jobsDone();
  const folder = join(env().DATA_DIR, "files", ours.id);
  await rename(folder, `${folder}-away`);
  await symlink(folder, folder);

  const refused = await ours.upload(await photo(20));
  expect([refused.status, refused.body.message]).toEqual([503, expect.stringContaining("File storage is unavailable")]);
  await ours.ok("DELETE", `/files/${unwanted}`);
  const printing = await ours.startBatch("people");
  await expect.poll(() => ours.ok("GET", "/status")).toEqual({ waiting_for: "storage" });
  expect(await unscoped().job.findMany({ where: { workspace_id: ours.id, waiting_for: "storage" } })).toSatisfy(
    (jobs) => jobs.every(({ excused }) => excused > 0),
  );

  await rm(folder);
  await rename(`${folder}-away`, folder);
  expect(await ours.finished(printing)).toMatchObject({ completed_count: 3, failed_count: 0 });
  await runUpkeep("storage.finish_removals", ours.owner);
  expect(existsSync(join(folder, "originals", unwanted))).toBe(false);
});

test("files that no row owns are cleared after a day, and no others", async () => {
  const ours = await school();
  const owned = `originals/${(await ours.upload(await photo(20))).body.data.id}`;
  const pathOf = (key) => join(env().DATA_DIR, "files", ours.id, key);
  const hoursOld = {
    [owned]: 25,
    "originals/file_new": 23,
    "of-a-developer/thing": 25,
    "originals/file_lost": 25,
    "card-batches/bat_lost/pdf-1": 25,
    [`renditions/${owned.split("/")[1]}/tag.draft.part`]: 25,
  };
  for (const [key, hours] of Object.entries(hoursOld)) {
    await mkdir(dirname(pathOf(key)), { recursive: true });
    await writeFile(pathOf(key), "", { flag: "a" });
    await utimes(pathOf(key), new Date(), new Date(Date.now() - hours * 3_600_000));
  }
  await runUpkeep("storage.clear_orphans", ours.owner);
  expect(Object.keys(hoursOld).filter((key) => existsSync(pathOf(key)))).toEqual(Object.keys(hoursOld).slice(0, 3));
});

test("the audit log is kept for good, unless the operator sets a number of days", async () => {
  const ours = await school();
  const entry = {
    workspace_id: ours.id,
    action: "old.entry",
    actor_type: "system",
    actor_id: "system",
    actor_name: "",
  };
  const data = [29, 31].map((days) => ({
    ...entry,
    id: `aud_${days}`,
    created_at: new Date(Date.now() - days * 864e5),
  }));
  await unscoped().auditEvent.createMany({ data });
  async function keptAfterPruning() {
    await runUpkeep("audit_events.prune", ours.owner);
    return (await unscoped().auditEvent.findMany({ where: entry, orderBy: { id: "asc" } })).map(({ id }) => id);
  }
  expect(await keptAfterPruning()).toEqual(["aud_29", "aud_31"]);
  retentionSettings().AUDIT_LOG_DAYS = 30;
  expect(await keptAfterPruning()).toEqual(["aud_29"]);
});

test("an owner's export holds all of their workspace, no secret and nothing of another's", async () => {
  const [ours, theirs] = [await school(), await school()];
  await theirs.addNote("Another workspace's note");
  const text = 'A "quoted" back\\slash, ملاحظة';
  await ours.addNote(text);
  const fields = [{ key: "pin", type: "text", privacy: { mode: "mask" } }];
  await ours.ok("POST", "/collections", { key: "pins", name: "Pins", fields });
  await ours.ok("POST", "/collections/pins/records", { values: { pin: "private-4711" } });
  const picture = await photo(44);
  const file = (await ours.upload(picture, "Zoë: <team>.jpg")).body.data;
  await ours.ok("POST", "/webhooks", {
    url: (await serve((_request, response) => response.end())).url,
    events: ["import.failed"],
  });
  const codes = await ours.makeCodes(3);
  const calendar = await ours.ok("POST", "/calendars", { name: "Term" });
  const links = [
    (await ours.ok("POST", `/calendars/${calendar.id}/feeds`, { name: "Staff" })).url,
    (await ours.ok("POST", "/invitations", { email: "new@example.com", role: "admin" })).url,
    (await ours.ok("POST", "/pages", { title: "Draft" })).preview_url,
  ];
  await connectTo(plane, ours.owner);

  const zip = await JSZip.loadAsync(await ours.ok("GET", "/workspace/export"), { checkCRC32: true });
  const rows = async (table) =>
    (await zip.file(`data/${table}.jsonl`).async("text"))
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  expect(JSON.parse(await zip.file("manifest.json").async("text"))).toMatchObject({
    format: 1,
    workspace: { slug: ours.slug },
  });
  expect(await zip.file(`files/${file.id}-Zoë_ _team_.jpg`).async("nodebuffer")).toEqual(picture);
  expect(await zip.file("collections/notes.csv").async("text")).toContain("ملاحظة");
  expect((await rows("records")).flatMap(({ values }) => Object.values(values)).sort()).toEqual([text, "private-4711"]);
  expect([(await rows("codes")).length, (await rows("users")).length]).toEqual([codes.length, 1]);
  const all = (await Promise.all(zip.file(/./).map((entry) => entry.async("text")))).join();
  const { key_hash } = await unscoped().apiKey.findFirst({ where: { workspace_id: ours.id } });
  const { secret } = await unscoped().webhookEndpoint.findFirst({ where: { workspace_id: ours.id } });
  const { secrets } = await unscoped().emailMessage.findFirst({ where: { workspace_id: ours.id } });
  const { signing_key } = await unscoped().connectInstallation.findFirst({ where: { workspace_id: ours.id } });
  const tokens = links.map((link) => link.split(/[/=]/).at(-1));
  for (const unwanted of [theirs.id, "Another workspace", key_hash, secret, secrets, signing_key, ...tokens]) {
    expect(unwanted.length).toBeGreaterThan(15);
    expect(all).not.toContain(unwanted);
  }

  expect((await restClient(await ours.apiKey("admin"))("GET", "/workspace/export")).status).toBe(403);
  for (let made = 1; made < 6; made++) await ours.ok("GET", "/workspace/export");
  expect((await ours.api("GET", "/workspace/export")).status).toBe(429);
});

test("erasing a person leaves no trace of them in any table or file", async () => {
  const ours = await school();
  const receiver = await serve((_request, response) => response.end());
  await ours.ok("POST", "/webhooks", { url: receiver.url, events: ["record.created", "record.updated"] });
  const csv =
    "Name,Title,Department,Staff ID,Photo\nZenobia Quillfeather,Pupil,Art,Q77,zenobia-quillfeather.jpg\nOther Pupil,Pupil,Art,Q78,other.jpg";
  const photos = new File(
    [await zipOf({ "zenobia-quillfeather.jpg": photo(71), "other.jpg": photo(72) })],
    "photos.zip",
  );
  const started = await ours.ok(
    "POST",
    "/imports",
    form({ collection: "people", file: new File([csv], "people.csv"), photos }),
  );
  await ours.finished(`/imports/${started.id}`);
  // Rows that match no record: hers with a cell too many, and a stranger's in her department.
  const strays =
    "Name,Department,Staff ID,Photo\nZ. Quillfeather,Art,q-77,,extra\nStray Pupil,Art,Q79,,extra\nThird Pupil,Art,Q80,";
  const spare = new File([await zipOf({ "Zenobia Quillfeather.jpg": photo(74) })], "photos.zip");
  const second = await ours.ok(
    "POST",
    "/imports",
    form({ collection: "people", file: new File([strays], "more.csv"), photos: spare }),
  );
  expect(await ours.finished(`/imports/${second.id}`)).toMatchObject({
    rejected: 2,
    issue_counts: { unused_photo: 1 },
  });
  const [person, other] = await ours.ok("GET", "/collections/people/records");
  const newer = (await ours.upload(await photo(73), "quillfeather-new.jpg")).body.data.id;
  const path = `/collections/people/records/${person.id}`;
  await ours.ok("PATCH", path, { values: { name: "Zenobia Quillfeather-Vane", photo: newer } });
  const batch = await ours.finished(await ours.startBatch("people", { outputs: ["pdf", "archive"] }));
  await ours.ok("PUT", "/email-templates/note", { subject: "For {name}", body: "Hello {name}" });
  await testEmailTemplate.call(ours.owner, { key: "note", collection: "people", record_id: person.id });
  const traces = async () =>
    Object.entries(await tableContents(env().DATABASE_URL))
      .filter(([, rows]) => rows.some((row) => /quillfeather/i.test(row)))
      .map(([table]) => table);
  expect(await traces()).toEqual(
    expect.arrayContaining(["records", "record_edits", "files", "email_messages", "import_issues"]),
  );

  await ours.ok("DELETE", path);
  await ours.ok("POST", "/collections/people/trash/erase", { selection: { ids: [person.id] } });
  expect((await ours.api("GET", batch.downloads[0].url)).status).toBe(404);
  await runUpkeep("card_batches.expire_files", ours.owner);
  await jobsDone();
  expect(await traces()).toEqual([]);
  expect(String(await ours.ok("GET", `/imports/${second.id}/rejected`))).toContain("Stray Pupil");
  const left = Object.keys(await fileContents(env().DATA_DIR)).filter((file) => file.startsWith(ours.id));
  const theirs = other.values.photo.id ?? other.values.photo;
  expect(left.filter((file) => !file.includes(theirs))).toEqual([]);
  expect(left).toContain(`${ours.id}/originals/${theirs}`);
});

test("an error in the log keeps its kind and place, and loses the data that it quotes", async () => {
  const caught = (work) =>
    work.then(
      () => expect.unreachable(),
      (error) => JSON.stringify(describeForLog(error)),
    );
  const logged = await Promise.all([
    caught(unscoped().$queryRaw`SELECT ${"Zenobia"}::text::int`),
    caught(unscoped().user.create({ data: { name: "Zenobia" } })),
    caught(Promise.resolve().then(() => JSON.parse("Zenobia,4B"))),
    caught(Promise.reject(new Error("Sending failed", { cause: new Error("550 <zenobia@example.org> is unknown") }))),
    caught(Promise.reject(new Error("No answer from postgres://owner:zenobia@db.example.org/main?code=Zenobia"))),
  ]);
  for (const line of logged) expect(line).not.toMatch(/zenobia/i);
  expect(logged[0]).toContain("invalid input syntax");
  expect(logged[3]).toContain("550");
  expect(logged[4]).toMatch(/db\.example\.org.*instance\.test\.ts/);
});
