import { describe, expect, test } from "vitest";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { getConnection, updateEmbed } from "@/lib/modules/connect/server";
import { syncJob } from "@/lib/modules/connect/server/sync";
import { createPage } from "@/lib/modules/site/server";
import { updateWidgetSettings } from "@/lib/modules/support/server";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { deliver } from "../support/connect";
import { startControlPlane } from "../support/control-plane";
import { lacks } from "../support/needs";
import { startReceiver } from "../support/receiver";
import { createTestWorkspace } from "../support/workspace";

const STAND_IN = "window.ReqdeskWidget = { init: (config) => (window.inits ??= []).push(config) };";
const JAVASCRIPT = { "content-type": "text/javascript" };

describe.skipIf(lacks("chromium"))("integrations", async () => {
  const [plane, reqdesk] = [await startControlPlane(), await startReceiver()];
  reqdesk.answer = ({ path }) => ({ status: 200, headers: JAVASCRIPT, body: path === "/widget.js" ? STAND_IN : "" });
  const env = {
    ...plane.env,
    OUTBOUND_ALLOW: `${plane.env.OUTBOUND_ALLOW},127.0.0.1:${reqdesk.port}`,
    CONNECT_EMBED_ON_ADMIN_ORIGIN: "true",
    REQDESK_SCRIPT_URL: `${reqdesk.url}/widget.js`,
    REQDESK_API_URL: reqdesk.url,
  };
  Object.assign(process.env, env);
  const app = useApp({ env, worker: false });
  const browser = useBrowser(app);

  async function started(page) {
    await page.waitForFunction(() => window.inits);
    return page.evaluate(() => JSON.parse(JSON.stringify(window.inits)));
  }

  test("an admin connects with one click and grants access, and two processes take a call only once", async () => {
    const { owner, slug } = await createTestWorkspace();
    await createCollection.call(owner, { key: "طلاب", name: "Pupils", fields: [{ key: "name" }, { key: "notes" }] });
    await createRecord.call(owner, { key: "طلاب", values: { name: "Zoë O'Neil (a+b)*!", notes: "hidden" } });
    const page = await browser.open(owner, `/admin/${slug}/settings/connect`);
    await page.getByRole("button", { name: "Connect", exact: true }).click();
    await page.getByText("Connected to the control plane.").waitFor();
    await page.getByText("owner@plane.example").waitFor();

    await visit(page, page.url());
    const pupils = page.getByRole("group", { name: "Pupils" });
    await pupils.getByRole("checkbox", { name: "Read" }).click();
    await pupils.getByRole("button", { name: "Fields and actions" }).click();
    await page.getByRole("switch", { name: "Every field" }).click();
    await page.getByRole("checkbox", { name: "notes" }).click();
    await page.getByRole("button", { name: "Save" }).click();
    await pupils.getByText("3 of 4 fields").waitFor();
    await expectAccessible(page);
    const id = (await getConnection.call(owner, {})).installation_id;
    // This process stands in for a worker, and for a second web process below. Its APP_URL is not the server's.
    await syncJob.run({ actor: owner, attempt: 1 }, {});
    expect(plane.installations.get(id).registration.resources.طلاب.permissions).toContain("field:name");
    expect(await page.content()).not.toContain(plane.installations.get(id).key);

    // The query must reach the signature as it was sent, through the front server and Next.
    const signed = { query: "name=Zo%C3%AB%20O%27Neil%20%28a%2Bb%29%2A%21" };
    const line = "GET /resources/طلاب?name=Zo%c3%ab%20O'Neil%20(a+b)*!";
    const { data } = await (await fetch(plane.request(id, line, undefined, signed))).json();
    expect(data.map(Object.keys)).toEqual([["id", "name", "created_at", "updated_at"]]);
    const racing = [fetch, deliver, fetch, deliver].map((send) =>
      send(plane.request(id, line, undefined, { ...signed, nonce: "shared" })),
    );
    expect((await Promise.all(racing)).map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);

    await updateEmbed.call(owner, { enabled: true });
    await createPage.call(owner, { title: "Welcome", slug: "welcome", published: true });
    const script = `fetch("/w/${slug}/tropikal-connect/api/chat/info").then(async (r) => (window.chat = await r.json()))`;
    plane.answer = ({ path }) =>
      path.startsWith("/embed/") ? { body: script } : path.endsWith("/info") ? { json: { name: "Ada" } } : undefined;
    const visitor = await browser.open(null, `/w/${slug}/welcome`);
    await expect.poll(() => visitor.evaluate(() => window.chat)).toEqual({ name: "Ada" });

    expect(plane.installations.get(id).registration.api_base_url).toBe(`${app.url}/api/tropikal-connect`);
    const later = plane.request(id, "GET /schema");
    await page.getByRole("button", { name: "Disconnect" }).click();
    await page.getByRole("alertdialog").getByRole("button", { name: "Disconnect" }).click();
    await page.getByText("Not connected").waitFor();
    expect((await fetch(later)).status).toBe(403);

    plane.approves = false;
    await visit(page, `/tropikal-connect/oauth/connect?workspace=${slug}`);
    await page.getByText("The request was not approved").waitFor();
  });

  test("an admin sets the widget up; it starts once, signed, and does not follow them out of the workspace", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/settings/support-widget`);
    await page.getByLabel("API key").fill("rqd_pk_invented");
    await page.getByLabel("Signing secret").fill("hush-hush");
    await page.getByRole("button", { name: "Test the connection" }).click();
    await page.getByText("accepts the key").waitFor();
    await page.getByRole("tab", { name: "Menu actions" }).click();
    await page.getByRole("button", { name: "Add an action" }).click();
    await page.getByLabel("Label", { exact: true }).fill("Hours");
    await page.getByLabel("Link", { exact: true }).fill("javascript:void(0)");
    await page.getByRole("tab", { name: "Layout" }).click();
    await page.getByRole("button", { name: "Save" }).click();
    await page.getByText("Use a link that begins with").waitFor();
    await expectAccessible(page);
    await page.getByLabel("Link", { exact: true }).fill("https://school.example/hours");
    await page.getByRole("button", { name: "Save" }).click();

    const customer = { email: `${owner.id}@example.com`, userHash: expect.stringMatching(/^sha256=[0-9a-f]{64}$/) };
    const signed = { apiKey: "rqd_pk_invented", authMode: ["signed"], customer, actions: [{ label: "Hours" }] };
    expect(await started(page)).toMatchObject([signed]);
    expect(await page.evaluate(() => window.inits[0].customer.refreshIdentity())).toMatchObject(customer);
    await expect.poll(() => page.getByLabel("Signing secret").inputValue()).toBe("");
    await page.getByRole("link", { name: "Webhooks" }).click();
    await page.getByRole("heading", { name: "Webhooks", level: 1 }).waitFor();
    expect(await started(page)).toHaveLength(1);
    expect(await page.locator("body > script[src$='/widget.js'][defer] + script[data-reqdesk-init]").count()).toBe(1);

    await page.evaluate(() => window.next.router.push("/account"));
    await page.waitForFunction(() => location.pathname === "/account" && !window.ReqdeskWidget);
  });

  test("the public site's widget is anonymous for a visitor, and one that cannot load breaks nothing", async () => {
    const [{ owner, slug }, other] = [await createTestWorkspace(), await createTestWorkspace()];
    const secrets = { api_key: "rqd_pk_invented", signing_secret: "hush-hush" };
    await updateWidgetSettings.call(owner, {
      ...secrets,
      panels: ["admin", "site"],
      theme_brand_name: "St Mary's & Co",
    });
    await createPage.call(owner, { title: "Welcome", slug: "welcome", published: true });
    const [member] = await started(await browser.open(owner, `/w/${slug}/welcome`));
    expect(member).toMatchObject({ authMode: ["signed"], theme: { brandName: "St Mary's & Co" } });
    const page = await browser.open(other.owner, `/w/${slug}/welcome`);
    const [stranger] = await started(page);
    expect([stranger.authMode, stranger.customer]).toEqual([["email"], undefined]);

    for (const script of [{ status: 404 }, { status: 200, body: "window.ReqdeskWidget = { init() { throw 1; } }" }]) {
      reqdesk.answer = () => ({ ...script, headers: JAVASCRIPT });
      const admin = await browser.open(owner, `/admin/${slug}/settings/support-widget`);
      await admin.getByRole("tab", { name: "Layout" }).click();
      await admin.getByLabel("Button position").waitFor();
    }
  });
});
