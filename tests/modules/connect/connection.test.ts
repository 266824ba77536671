import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { createCollection } from "@/lib/modules/collections/server";
import {
  beginAuthorization,
  checkConnect,
  completeAuthorization,
  disconnect,
  getConnection,
  listResources,
  serveEmbed,
  syncConnection,
  updateEmbed,
  updateGrant,
} from "@/lib/modules/connect/server";
import { connectSettings } from "@/lib/modules/connect/server/settings";
import { syncJob } from "@/lib/modules/connect/server/sync";
import { listNotifications } from "@/lib/modules/notifications/server";
import { unscoped } from "@/lib/platform/db/client";
import { env } from "@/lib/platform/env";
import { hashToken } from "@/lib/platform/secrets";
import { connectTo, deliver } from "../../support/connect";
import { sign, startControlPlane } from "../../support/control-plane";
import { jobsDone, useWorker } from "../../support/worker";
import { createTestWorkspace } from "../../support/workspace";

const plane = await startControlPlane();
Object.assign(process.env, plane.env, { PUBLIC_URL: "http://localhost:3000", CONNECT_CHAT_WORKSPACE_LIMIT: "25,1" });
useWorker();
afterEach(() => void Object.assign(plane, { approves: true, reply: {}, answer: () => undefined }));

const rowOf = ({ workspace }) => unscoped().connectInstallation.findUnique({ where: { workspace_id: workspace.id } });
const approved = async (actor) => plane.approve((await beginAuthorization.call(actor, {})).url);
const complete = (actor, callback_url) => completeAuthorization.call(actor, { callback_url });
const statusOf = async (id, line, json?, options?) => (await deliver(plane.request(id, line, json, options))).status;

function setFor(settings, changes) {
  const before = { ...settings };
  Object.assign(settings, changes);
  onTestFinished(() => void Object.assign(settings, before));
}

async function connected() {
  const workspace = await createTestWorkspace();
  return { ...workspace, id: await connectTo(plane, workspace.owner) };
}

describe("connecting", () => {
  test("registers a public client, uses PKCE, registers the installation and keeps its secrets encrypted", async () => {
    const { owner, slug } = await createTestWorkspace();
    const url = new URL((await beginAuthorization.call(owner, {})).url);
    const redirect_uri = "http://127.0.0.1:3000/tropikal-connect/oauth/callback";
    expect(plane.clients.at(-1)).toMatchObject({ token_endpoint_auth_method: "none", redirect_uris: [redirect_uri] });
    const asked = Object.fromEntries(url.searchParams);
    expect(asked).toMatchObject({
      redirect_uri,
      code_challenge_method: "S256",
      resource: plane.url,
      scope: plane.env.CONNECT_SCOPE,
    });
    expect(Buffer.from(asked.state, "base64url")).toHaveLength(48);
    const waiting = await rowOf(owner);
    expect(waiting.state_hash).toBe(hashToken(asked.state));
    expect((waiting.state_expires_at - Date.now()) / 1000).toBeCloseTo(600, -2);
    expect((await getConnection.call(owner, {})).status).toBe("pending");

    const connection = await complete(owner, await plane.approve(url));
    expect(connection).toMatchObject({ status: "connected", account_email: "owner@plane.example" });
    const { key, registration } = plane.installations.get(connection.installation_id);
    expect(registration).toEqual({
      installation_public_id: expect.stringMatching(/^cfi_[A-Za-z0-9]{32}$/),
      site_url: `http://localhost:3000/w/${slug}`,
      api_base_url: "http://127.0.0.1:3000/api/tropikal-connect",
      embed_base_url: `http://localhost:3000/w/${slug}/tropikal-connect`,
      resources: {},
    });
    const seen = JSON.stringify([connection, await rowOf(owner), await unscoped().auditEvent.findMany()]);
    for (const secret of [key, plane.refreshTokens.at(-1), asked.state]) expect(seen).not.toContain(secret);

    const clients = plane.clients.length;
    expect(await connectTo(plane, owner)).toBe(connection.installation_id);
    expect(plane.clients).toHaveLength(clients);
  });

  test("a state works once, for ten minutes, for the person who began, at the exact address", async () => {
    const { owner, member } = await createTestWorkspace();
    const callback = await approved(owner);
    for (const wrong of [callback.replace("127.0.0.1", "localhost"), callback.replace("callback?", "callback/?")]) {
      await expect(complete(owner, wrong)).rejects.toThrow(/must come back to/);
    }
    await expect(complete(owner, callback.replace("state=", "state=x"))).rejects.toThrow(/expired or has been used/);
    await expect(complete(await member("admin"), callback)).rejects.toThrow(/Someone else began/);
    const both = await Promise.allSettled([complete(owner, callback), complete(owner, callback)]);
    expect(both.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);

    const late = await approved(owner);
    await unscoped().connectInstallation.updateMany({ data: { state_expires_at: new Date() } });
    await expect(complete(owner, late)).rejects.toThrow(/expired or has been used/);
    expect((await getConnection.call(owner, {})).status).toBe("connected");
  });

  test("a refusal, a wrong code or issuer, or a bad reply connects nothing and says why", async () => {
    const { owner } = await createTestWorkspace();
    const attempt = async (change = (url) => url) => complete(owner, change(await approved(owner)));
    await expect(attempt((url) => url.replace("code=", "code=x"))).rejects.toThrow(/invalid_grant/);
    await expect(attempt((url) => url.replace("iss=", "iss=x"))).rejects.toThrow(/not what the protocol describes/);
    plane.reply = { server_signing_key: " " };
    await expect(attempt()).rejects.toThrow(/not what the protocol describes/);
    plane.answer = () => ({ status: 500, body: "a secret in a stack trace" });
    await expect(attempt()).rejects.toThrow(/refused the request, with status 500\.$/);
    expect(await plane.provider.RefreshToken.find(plane.refreshTokens.at(-1))).toBeUndefined();
    plane.approves = false;
    await expect(attempt()).rejects.toThrow(/not approved/);
    expect(await rowOf(owner)).toMatchObject({ signing_key: null, refresh_token: null, code_verifier: null });

    plane.approves = true;
    setFor(connectSettings(), { CONNECT_SCOPE: "connect:install" });
    await expect(attempt()).rejects.toThrow(/no refresh token/);
  });

  test("the operator is told what to set, and other servers get no old credential", async () => {
    const { owner, id } = await connected();
    expect(await checkConnect()).toMatchObject({ status: "ok" });
    const settings = connectSettings();
    setFor(settings, { CONNECT_CONTROL_PLANE_URL: `${plane.url}/moved` });
    const requests = plane.requests.length;
    await expect(syncConnection.call(owner, {})).rejects.toThrow(/not connected/);
    expect([await statusOf(id, "GET /schema"), plane.requests.length]).toEqual([403, requests]);

    setFor(env(), { OUTBOUND_ALLOW: "" });
    expect(await checkConnect()).toMatchObject({
      status: "problem",
      message: expect.stringContaining("OUTBOUND_ALLOW"),
    });
    env().APP_URL = "http://school.example";
    await expect(beginAuthorization.call(owner, {})).rejects.toThrow(/APP_URL to be an https address/);
    settings.CONNECT_CONTROL_PLANE_URL = undefined;
    expect(await getConnection.call(owner, {})).toMatchObject({
      status: "not_set_up",
      setup_problem: expect.stringContaining("CONNECT_CONTROL_PLANE_URL"),
    });
  });
});

describe("staying connected", () => {
  test("syncs take turns with the refresh token, and the old signing key stops working", async () => {
    const { owner, id } = await connected();
    const { key } = plane.installations.get(id);
    await Promise.all([1, 2, 3].map(() => syncConnection.call(owner, {})));
    expect([await statusOf(id, "GET /schema", undefined, { key }), await statusOf(id, "GET /schema")]).toEqual([
      401, 200,
    ]);
  });

  test("grants and changed fields reach the control plane by themselves, and a failed sync is tried again", async () => {
    const { owner, id } = await connected();
    plane.answer = () => ({ status: 503, json: {} });
    await updateGrant.call(owner, { resource: "campaigns", read: true });
    await jobsDone();
    expect((await getConnection.call(owner, {})).sync_error).toContain("status 503");

    plane.answer = () => undefined;
    await syncJob.run({ actor: owner, attempt: 1 }, {});
    expect(plane.installations.get(id).registration.resources.campaigns.permissions).toEqual(["read"]);
    expect((await getConnection.call(owner, {})).sync_error).toBeNull();
    const requests = plane.requests.length;
    await syncJob.run({ actor: owner, attempt: 1 }, {});
    expect(plane.requests).toHaveLength(requests);
  });

  test("a worker with another address leaves the registered ones alone, and an admin's sync replaces them", async () => {
    const { owner, id, slug } = await connected();
    const registered = () => plane.installations.get(id).registration;
    const { resources: _none, ...addresses } = registered();
    setFor(env(), { APP_URL: "http://127.0.0.1:4000", PUBLIC_URL: "http://localhost:4000" });
    await updateGrant.call(owner, { resource: "campaigns", read: true });
    await jobsDone();
    expect(registered()).toMatchObject({ ...addresses, resources: { campaigns: { permissions: ["read"] } } });
    expect((await getConnection.call(owner, {})).moved).toBe(true);
    expect((await syncConnection.call(owner, {})).moved).toBe(false);
    expect(registered()).toMatchObject({
      site_url: `http://localhost:4000/w/${slug}`,
      api_base_url: "http://127.0.0.1:4000/api/tropikal-connect",
    });
  });

  test("the control plane's reply can narrow a grant and can never widen one", async () => {
    const { owner } = await createTestWorkspace();
    await createCollection.call(owner, { key: "staff", name: "Staff", fields: [{ key: "name" }, { key: "pay" }] });
    await updateGrant.call(owner, { resource: "staff", read: true, fields: ["name"] });
    const everything = ["read", "create", "update", "delete", "action:pause", "field:name", "field:pay"];
    plane.reply = {
      allowed_resources: ["staff", "campaigns", "members"],
      resource_permissions: { staff: everything, campaigns: everything, members: everything },
    };
    const id = await connectTo(plane, owner);
    const schema = async () => (await deliver(plane.request(id, "GET /schema"))).body.resources;
    expect(await schema()).toEqual({
      staff: expect.objectContaining({ permissions: ["read", "fields:selected", "field:name"] }),
    });
    expect([await statusOf(id, "GET /resources/campaigns"), await statusOf(id, "POST /resources/staff", {})]).toEqual([
      403, 403,
    ]);

    plane.reply = { resource_permissions: { staff: ["read", "fields:selected"] } };
    await syncConnection.call(owner, {});
    expect((await schema()).staff.fields).toEqual({});
    plane.reply = { allowed_resources: [] };
    await syncConnection.call(owner, {});
    expect(await statusOf(id, "GET /resources/staff")).toBe(403);
    expect((await listResources.call(owner, {}))[0]).toMatchObject({ narrowed: true, grant: { read: true } });
    plane.reply = {};
    await syncConnection.call(owner, {});
    expect(await statusOf(id, "GET /resources/staff")).toBe(200);
  });

  test("nobody grants, or connects to, more than they may do themselves", async () => {
    const { owner, member } = await createTestWorkspace();
    const helper = await member(["connect.manage", "campaigns.read"]);
    const grant = (actor, change) => updateGrant.call(actor, { resource: "campaigns", ...change });
    await grant(helper, { read: true, fields: ["name"] });
    for (const change of [{ write: true }, { delete: true }, { actions: ["pause"] }]) {
      await expect(grant(helper, change)).rejects.toMatchObject({ code: "forbidden" });
    }
    await grant(owner, { write: true, delete: true });
    await expect(grant(helper, { fields: null })).rejects.toMatchObject({ code: "forbidden" });
    await expect(beginAuthorization.call(helper, {})).rejects.toMatchObject({ code: "forbidden" });
    expect((await grant(helper, { delete: false })).grant).toMatchObject({ write: true, delete: false });
    await expect(grant(owner, { actions: ["constructor"] })).rejects.toThrow(/does not offer/);
  });

  test("the workspace is warned when whoever connected it has left", async () => {
    const { owner, member } = await createTestWorkspace();
    const admin = await member("admin");
    await connectTo(plane, admin);
    expect((await getConnection.call(owner, {})).connector_left).toBe(false);
    await unscoped().member.deleteMany({ where: { user_id: admin.id } });
    expect((await getConnection.call(owner, {})).connector_left).toBe(true);
  });

  test("a revoked authorisation is reported once and can be renewed", async () => {
    const { owner } = await connected();
    await (await plane.provider.RefreshToken.find(plane.refreshTokens.at(-1))).destroy();
    for (let tries = 0; tries < 2; tries++)
      await expect(syncConnection.call(owner, {})).rejects.toThrow(/Connect again/);
    expect((await getConnection.call(owner, {})).status).toBe("expired");
    expect((await listNotifications.call(owner, {})).data).toHaveLength(1);
    await connectTo(plane, owner);
    expect(await getConnection.call(owner, {})).toMatchObject({ status: "connected", sync_error: null });
  });

  test.each([true, false])("disconnecting ends all access when the control plane answers: %s", async (answers) => {
    const { owner, id } = await connected();
    await updateGrant.call(owner, { resource: "campaigns", read: true });
    await jobsDone();
    const later = plane.request(id, "GET /resources/campaigns");
    if (!answers) plane.answer = () => ({ status: 502, json: {} });
    expect(await disconnect.call(owner, {})).toMatchObject({ status: "not_connected", left_behind: !answers });
    expect(plane.installations.has(id)).toBe(!answers);
    expect(await plane.provider.RefreshToken.find(plane.refreshTokens.at(-1))).toBeUndefined();
    expect(await deliver(later)).toEqual({ status: 403, body: { error: "Connect installation is not connected" } });
    expect(await rowOf(owner)).toMatchObject({ signing_key: null, refresh_token: null, grants: { resources: [] } });
  });
});

describe("the public chat", () => {
  function visit(slug, path, { body, ...headers } = {}) {
    const target = `/w/${slug}/tropikal-connect${path}`;
    const all = {
      host: "localhost:3000",
      "content-type": "application/json",
      "x-forwarded-for": "192.0.2.1",
      ...headers,
    };
    return serveEmbed(
      new Request(`http://localhost${target}`, { method: body ? "POST" : "GET", body, headers: all }),
      target,
    );
  }

  async function chatting() {
    const workspace = await connected();
    await updateEmbed.call(workspace.owner, { enabled: true });
    plane.answer = () => ({ json: { reply: "Hello", resume_token: "r1" } });
    return workspace;
  }

  test("is off until an admin switches it on", async () => {
    const { slug } = await connected();
    const requests = plane.requests.length;
    expect(await (await visit(slug, "/embed/info")).json()).toEqual({ status: "not_connected" });
    expect((await visit(slug, "/embed/widget.js")).status).toBe(404);
    expect(await (await visit(slug, "/api/chat", { body: "{}" })).json()).toMatchObject({ error: "chat_not_enabled" });
    expect(plane.requests).toHaveLength(requests);
  });

  test.each([false, true])(
    "signs a message on without the visitor's cookies (origin signed: %s)",
    async (signsOrigin) => {
      const { slug, id } = await chatting();
      setFor(connectSettings(), { CONNECT_SIGN_ORIGIN: signsOrigin });
      const [body, origin] = ['{"message":"مرحبا"}', "https://school.example"];
      const reply = await visit(slug, "/api/chat?z=a+b&a=(1)", { body, origin, cookie: "tungsten.session=x" });
      expect(await reply.json()).toEqual({ reply: "Hello", resume_token: "r1" });
      expect(reply.headers.get("content-security-policy")).toContain("sandbox");

      const { headers, ...sent } = plane.requests.at(-1);
      const [path, query] = ["/api/connect-filament/embed/chat", "a=%281%29&z=a%2Bb"];
      expect(sent).toEqual({ method: "POST", path: `${path}?${query}`, body });
      const [timestamp, nonce] = ["timestamp", "nonce"].map((name) => headers[`x-tropikal-connect-${name}`]);
      const call = { id, method: "POST", path, query, body, timestamp, nonce, origin: signsOrigin && origin };
      expect(headers).toMatchObject({ ...sign(plane.installations.get(id).key, call), "x-embed-origin": origin });
      expect([nonce, headers.cookie]).toEqual([expect.stringMatching(/^[0-9a-f]{32}$/), undefined]);
    },
  );

  test("passes on nothing but JSON that holds no secret", async () => {
    const { slug, id } = await chatting();
    for (const answer of [
      { json: { turns: [{ meta: { access_token: "leak" } }] } },
      { json: { reply: "Send Bearer leak" } },
      { json: { reply: `leak ${plane.installations.get(id).key}` } },
      { body: "<script>leak</script>", headers: { "content-type": "text/html" } },
      { status: 500, json: { trace: "leak" } },
      { body: '{"reply":"leak"}'.padEnd(2 ** 20 + 1), headers: { "content-type": "application/json" } },
    ]) {
      plane.answer = () => answer;
      const reply = await visit(slug, "/api/chat/info");
      expect([reply.status, await reply.text()]).toEqual([502, expect.not.stringContaining("leak")]);
    }
    plane.answer = () => ({ json: { reply: "<b>" }, headers: { "content-type": "text/html", "set-cookie": "a=b" } });
    const { headers } = await visit(slug, "/api/chat/info");
    expect([headers.get("content-type"), headers.get("set-cookie")]).toEqual(["application/json", null]);
  });

  test("serves the control plane's scripts on the admin's host only if the operator says so", async () => {
    const { slug } = await chatting();
    plane.answer = ({ path }) => ({ body: `/* ${path} */` });
    const statuses = (host) =>
      Promise.all(
        ["widget.js", "iframe.html"].map(async (name) => (await visit(slug, `/embed/${name}`, { host })).status),
      );
    expect(await (await visit(slug, "/embed/widget.js")).text()).toBe("/* /embed/chat-widget.js */");
    expect((await visit(slug, "/embed/other.js")).status).toBe(404);
    for (const host of ["127.0.0.1:3000", "127.0.0.1:4000", "alias.example"])
      expect(await statuses(host)).toEqual([403, 403]);
    setFor(connectSettings(), { CONNECT_EMBED_ON_ADMIN_ORIGIN: true });
    expect(await statuses("127.0.0.1:3000")).toEqual([200, 200]);
    expect((await checkConnect()).status).toBe("warning");
  });

  test("limits a message's size, each visitor, and the workspace as a whole", async () => {
    const { slug } = await chatting();
    const say = async (address, size = 20) =>
      (await visit(slug, "/api/chat", { body: "{}".padEnd(size), "x-forwarded-for": address })).status;
    expect([await say("192.0.2.1", 32_768), await say("192.0.2.1", 32_769)]).toEqual([200, 413]);
    const rest = await Promise.all(Array.from({ length: 19 }, () => say("192.0.2.1")));
    expect(rest.sort()).toEqual([...Array(18).fill(200), 429]);
    const others = await Promise.all(Array.from({ length: 6 }, () => say("192.0.2.2")));
    expect(others.sort()).toEqual([200, 200, 200, 200, 200, 429]);
    const reads = await Promise.all(Array.from({ length: 121 }, () => visit(slug, "/embed/info")));
    expect(reads.filter((reply) => reply.headers.has("retry-after"))).toHaveLength(1);
  });
});
