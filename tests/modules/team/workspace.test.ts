import sharp from "sharp";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { changesBetween } from "@/lib/modules/team/schema";
import { joinWithPassword } from "@/lib/platform/auth/invitations";
import { unscoped } from "@/lib/platform/db/client";
import { workspaceForHost } from "@/lib/platform/directory/workspaces";
import { invite, newEmail, PASSWORD } from "../../support/accounts";
import { startDns } from "../../support/dns";
import { form, restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

const dns = await startDns();
process.env.DNS_SERVERS = dns.address;
process.env.APP_URL = "https://admin.example.test";
afterAll(dns.stop);

let workspace, api;

beforeEach(async () => {
  workspace = await createTestWorkspace();
  api = restClient(await workspace.apiKey());
});

describe("settings", () => {
  test("a change touches only what it names", async () => {
    await api("PATCH", "/workspace", { time_zone: "Asia/Kolkata", redeem_rate_limit: " 060 , 2 " });
    const { body } = await api("PATCH", "/workspace", { locales: ["ar", "en", "ar"] });
    expect(body.data).toMatchObject({ time_zone: "Asia/Kolkata", locales: ["ar", "en"], redeem_rate_limit: "60,2" });
    expect((await api("PATCH", "/workspace", { redeem_rate_limit: 500 })).body.data.redeem_rate_limit).toBe("500,1");
    expect((await api("PATCH", "/workspace", { redeem_rate_limit: null })).body.data.redeem_rate_limit).toBeNull();
  });

  test.each([
    ["time_zone", "Mars/Olympus"],
    ["time_zone", "+05:00"],
    ["time_zone", "IST"],
    ["locales", []],
    ["locales", ["english!"]],
    ["locales", ["en-aa-aa"]],
    ["redeem_rate_limit", "0,1"],
    ["redeem_rate_limit", "10,0"],
    ["redeem_rate_limit", "ten"],
    ["redeem_rate_limit", "99999999999,1"],
    ["name", " "],
  ])("%s cannot be %j", async (field, value) => {
    const { status, body } = await api("PATCH", "/workspace", { [field]: value });
    expect([status, Object.keys(body.fields)[0].split(".")[0]]).toEqual([422, field]);
  });

  test("the logo is an image of this workspace, which cannot be deleted while in use", async () => {
    const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
      .png()
      .toBuffer();
    const { id } = (await api("POST", "/files", form({ file: new File([png], "crest.png") }))).body.data;
    const other = restClient(await (await createTestWorkspace()).apiKey());
    expect((await other("PATCH", "/workspace", { logo_id: id })).status).toBe(404);
    await api("PATCH", "/workspace", { logo_id: id });
    expect((await api("DELETE", `/files/${id}`)).status).toBe(409);
    await api("PATCH", "/workspace", { logo_id: null });
    expect((await api("DELETE", `/files/${id}`)).status).toBe(200);
  });
});

test("an API key is shown once, stored as a hash, and dead once revoked", async () => {
  const { status, body } = await api("POST", "/api-keys", { name: "Game", role: "viewer" });
  const { id, key } = body.data;
  expect(status).toBe(201);
  expect((await restClient(key)("GET", "/workspace")).body.data.slug).toBe(workspace.slug);
  const kept = [await unscoped().apiKey.findMany(), await api("GET", "/api-keys"), await api("GET", "/audit-events")];
  expect(JSON.stringify(kept)).not.toContain(key.slice(4));
  await api("DELETE", `/api-keys/${id}`);
  expect((await restClient(key)("GET", "/workspace")).status).toBe(401);
  expect((await api("POST", "/api-keys", { name: "Game", role: "root" })).body.fields).toHaveProperty("role");
});

describe("a custom domain", () => {
  const claim = async (client, domain) => (await client("PUT", "/workspace/domain", { domain })).body.data.domain;
  const verify = (client) => client("POST", "/workspace/domain/verify");

  test("is served only once its TXT record is published, and until it is removed", async () => {
    const { name, record_name, record_value } = await claim(api, "https://Bücher.Example.test/");
    expect(name).toBe("xn--bcher-kva.example.test");
    expect((await verify(api)).body.message).toMatch(/No TXT record/);
    dns.records.set(record_name, null);
    expect((await verify(api)).body.message).toMatch(/did not answer/);
    dns.records.set(record_name, ["tungsten-verify=guess"]);
    expect((await verify(api)).body.message).toMatch(/not the one shown/);
    expect(await workspaceForHost(name)).toBeNull();

    dns.records.set(record_name, ["v=spf1 -all", record_value]);
    expect((await verify(api)).body.data.domain.verified).toBe(true);
    expect((await workspaceForHost(`${name.toUpperCase()}.:443`)).id).toBe(workspace.id);
    await api("DELETE", "/workspace/domain");
    expect(await workspaceForHost(name)).toBeNull();
  });

  test("cannot be squatted, and passes on only when the old record is gone", async () => {
    const rival = await createTestWorkspace();
    const other = restClient(await rival.apiKey());
    const theirs = await claim(other, "play.example.test");
    const ours = await claim(api, "play.example.test");
    dns.records.set(ours.record_name, [ours.record_value]);
    expect([(await verify(other)).status, (await verify(api)).status]).toEqual([422, 200]);
    dns.records.set(ours.record_name, [ours.record_value, theirs.record_value]);
    expect((await verify(other)).status).toBe(409);
    dns.records.set(ours.record_name, [theirs.record_value]);
    await verify(other);
    expect((await workspaceForHost("play.example.test")).id).toBe(rival.id);
  });

  test.each([
    "localhost",
    "192.0.2.1",
    "a.example.test/path",
    "a.example.test:8080",
    "*.example.test",
    "admin.example.test",
  ])("cannot be %s", async (domain) =>
    expect((await api("PUT", "/workspace/domain", { domain })).body.fields).toHaveProperty("domain"),
  );
});

describe("the audit log", () => {
  test("says who did what, newest first, with before and after", async () => {
    await api("POST", "/api-keys", { name: "Game", role: "viewer" });
    await api("PATCH", "/workspace", { name: "Hill School" });
    await api("PATCH", "/workspace", { name: "" });
    const { data, meta } = (await api("GET", "/audit-events")).body;
    expect(meta.total).toBe(2);
    expect(data[0]).toMatchObject({
      action: "workspace.update",
      actor: "Test key",
      description: "Changed workspace settings",
    });
    expect(changesBetween(data[0].before, data[0].after)).toEqual([
      { path: ["name"], before: "Test school", after: "Hill School" },
    ]);
  });

  test("can be filtered, searched by its wording and exported", async () => {
    await api("POST", "/api-keys", { name: "=Game", role: "viewer" });
    await api("PATCH", "/workspace", { name: "Hill School" });
    const actions = async (query) => (await api("GET", `/audit-events?${query}`)).body.data.map(({ action }) => action);
    expect(await actions("filter[action]=api_keys.create&filter[actor]=Test key")).toEqual(["api_keys.create"]);
    expect(await actions("search=changed settings")).toEqual(["workspace.update"]);
    expect(await actions("filter[created_at]=..2020-01-01")).toEqual([]);
    const options = (await api("GET", "/audit-events/options/action")).body.data;
    expect(options).toContainEqual({ value: "api_keys.create", label: "Created an API key", count: 1 });
    expect(String((await api("GET", "/audit-events/export")).body)).toMatch(/Created an API key,"?'=Game/);
  });

  test("offers someone's joining as a filter at once", async () => {
    const token = await invite(workspace.owner, newEmail());
    const actions = async () => (await api("GET", "/audit-events/options/action")).body.data.map(({ value }) => value);
    expect(await actions()).toEqual(["invitations.create"]);
    await joinWithPassword(token, { name: "Noor", password: PASSWORD });
    expect(await actions()).toEqual(["invitations.create", "members.join"]);
  });

  test("shows nested changes one value at a time", () => {
    const before = { fields: [{ label: "Age", required: false }], tags: ["a"], name: "Kept", note: "Plain" };
    const after = { fields: [{ label: "Age", required: true }], tags: ["a", "b"], name: "Kept", note: { ar: "نص" } };
    expect(changesBetween(before, after)).toEqual([
      { path: ["fields", "0", "required"], before: false, after: true },
      { path: ["tags"], before: ["a"], after: ["a", "b"] },
      { path: ["note"], before: "Plain", after: null },
      { path: ["note", "ar"], before: undefined, after: "نص" },
    ]);
  });
});
