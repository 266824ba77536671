import { describe, expect, onTestFinished, test } from "vitest";
import {
  adminBoot,
  checkSupport,
  getWidgetSettings,
  serveIdentity,
  supportAddition,
  testWidget,
  updateWidgetSettings,
} from "@/lib/modules/support/server";
import { customResolvers } from "@/lib/modules/support/server/custom";
import { signIdentity } from "@/lib/modules/support/server/identity";
import { readOperatorSettings } from "@/lib/modules/support/server/read-settings";
import { applyOperatorSettings, operatorSettings } from "@/lib/modules/support/server/settings";
import { inWorkspace } from "@/lib/platform/context";
import { unscoped } from "@/lib/platform/db/client";
import { startReceiver } from "../../support/receiver";
import { createTestWorkspace } from "../../support/workspace";

// printf '1767225600.zoë@school.example' | openssl dgst -sha256 -hmac 'a signing secret'
const VECTOR = "d89e5de2706b8c8e7fcbdd9944bb5506bb46129032bbfae21f62e608a27ad583";

const reqdesk = await startReceiver();
reqdesk.answer = ({ path, headers }) => ({
  status: path !== "/api/v1/widget/ping" ? 404 : headers["x-api-key"] === "rqd_pk_operator" ? 200 : 401,
});
const HOSTS = { REQDESK_SCRIPT_URL: `${reqdesk.url}/index.iife.js`, REQDESK_API_URL: reqdesk.url };
const OPERATOR = { ...HOSTS, REQDESK_API_KEY: "rqd_pk_operator", REQDESK_SIGNING_SECRET: "the operator's secret" };
Object.assign(process.env, OPERATOR, { OUTBOUND_ALLOW: `127.0.0.1:${reqdesk.port}` });

const ZOE = { id: "usr_1", name: "Zoë", email: "zoe@school.example", verified: true };
const LINK = { id: "hours", label: "Hours", trigger: { kind: "url", href: "https://school.example/hours" } };
const save = (actor, change) => updateWidgetSettings.call(actor, change);

/** As if the process had started with these variables. */
function operatorSets(variables) {
  const before = { ...operatorSettings() };
  Object.assign(operatorSettings(), readOperatorSettings(variables));
  onTestFinished(() => void Object.assign(operatorSettings(), before));
}

async function identity(actor, person = ZOE) {
  const reply = await serveIdentity(actor && { actor, person });
  expect(reply.headers.get("cache-control")).toBe("no-store, max-age=0");
  return { status: reply.status, ...(await reply.json()) };
}

const isSignedWith = (secret, { email, userHash, userHashTimestamp }) =>
  signIdentity(secret, { email }, userHashTimestamp * 1000).userHash === userHash;

describe("the init object", () => {
  test("has the documented defaults, and no empty value", async () => {
    const { owner, slug } = await createTestWorkspace();
    expect(await adminBoot(owner, ZOE)).toEqual({
      scriptUrl: HOSTS.REQDESK_SCRIPT_URL,
      identity: { url: `/w/${slug}/reqdesk/widget/identity`, authMode: ["signed"] },
      init: {
        apiKey: "rqd_pk_operator",
        apiUrl: reqdesk.url,
        widget: "support-portal",
        position: "bottom-end",
        language: "en",
        theme: { primaryColor: "#0F5E56", mode: "auto", borderRadius: "6px", zIndex: 9999, hideBranding: false },
        display: { mode: "popover", side: "end", width: "420px", height: "55vh", dismissOnBackdrop: true },
        hideFab: false,
        hideDisplayModePicker: false,
        fabIcon: "help",
        authMode: ["email"],
      },
    });
  });

  test("carries a workspace's options, wording and actions in the reader's language", async () => {
    operatorSets({ ...OPERATOR, REQDESK_ALLOWED_GLOBALS: "LiveChat.open" });
    const { owner } = await createTestWorkspace();
    const actions = [
      { ...LINK, label: { en: "Hours", ar: "المواعيد" }, description: { en: "When", ar: "متى" }, icon: "M4 12h16" },
      { id: "bill", label: "Billing", section: "top", trigger: { kind: "custom-event", name: "reqdesk:billing" } },
      { id: "chat", label: { en: "Chat" }, trigger: { kind: "call-global", path: "window.LiveChat.open" } },
    ];
    const theme = {
      theme_font_family: "Inter, serif",
      theme_logo: "https://school.example/a.png",
      theme_brand_name: "St Mary's",
    };
    const translations = [{ key: "menu.title", text: { en: "Help", ar: "مساعدة" } }];
    await save(owner, {
      ...theme,
      theme_z_index: 0,
      default_category: "IT",
      default_language: "ar",
      translations,
      actions,
    });
    const { init } = await adminBoot({ ...owner, locale: "ar" }, ZOE);
    expect(init).toMatchObject({
      language: "ar",
      defaultCategory: "IT",
      theme: { fontFamily: "Inter, serif", logo: theme.theme_logo, brandName: "St Mary's", zIndex: 0 },
      translations: { "menu.title": "مساعدة" },
    });
    expect(init.actions).toEqual([
      { ...actions[0], description: "متى", section: "bottom", trigger: { ...LINK.trigger, target: "_blank" } },
      actions[1],
      { ...actions[2], label: "Chat", section: "bottom" },
    ]);
    const languageFor = async (locale) => (await adminBoot({ ...owner, locale }, ZOE)).init.language;
    expect([await languageFor("en"), await languageFor("fr")]).toEqual(["en", "ar"]);

    operatorSettings().allowedGlobals = [];
    expect((await adminBoot(owner, ZOE)).init.actions.map(({ id }) => id)).toEqual(["hours", "bill"]);
  });

  test("follows the operator's defaults wherever a workspace has not chosen otherwise", async () => {
    const { owner } = await createTestWorkspace();
    await save(owner, { ...(await getWidgetSettings.call(owner, {})).options, fab_icon: "chat" });
    operatorSets({
      ...OPERATOR,
      REQDESK_POSITION: "top-start",
      REQDESK_HIDE_FAB: "true",
      REQDESK_THEME_ZINDEX: "5",
      REQDESK_AUTH_MODE_ANON: "sso, email",
      REQDESK_ACTIONS: JSON.stringify([LINK]),
    });
    expect((await adminBoot(owner, ZOE)).init).toMatchObject({
      fabIcon: "chat",
      position: "top-start",
      hideFab: true,
      theme: { zIndex: 5 },
      authMode: ["sso", "email"],
      actions: [LINK],
    });
  });

  test("is given only where the widget is switched on and set up", async () => {
    const { owner } = await createTestWorkspace();
    const shown = async () => [
      Boolean(await adminBoot(owner, ZOE)),
      Boolean(await inWorkspace(owner, (context) => supportAddition(context, { locale: "en" }))),
    ];
    expect(await shown()).toEqual([true, false]);
    await save(owner, { panels: ["site"] });
    expect(await shown()).toEqual([false, true]);
    await save(owner, { panels: ["site", "admin"], enabled: false });
    expect(await shown()).toEqual([false, false]);
    await save(owner, { enabled: true });
    operatorSets({ REQDESK_API_KEY: "rqd_pk_operator" });
    expect(await shown()).toEqual([false, false]);
    expect((await getWidgetSettings.call(owner, {})).missing_settings).toEqual(Object.keys(HOSTS));
  });
});

describe("settings", () => {
  const action = (change) => ({ actions: [{ ...LINK, ...change }] });
  const many = (count, item) => Array.from({ length: count }, (_, n) => item(`a${n}`));

  test("a workspace can set no host, and nothing that could become script", async () => {
    const { owner } = await createTestWorkspace();
    for (const change of [
      { script_url: "https://tenant.example/x.js" },
      { api_url: "https://tenant.example" },
      { allowed_globals: ["eval"] },
      ...[
        "javascript:alert(1)",
        " JavaScript:alert(1)",
        "data:text/html,x",
        "//tenant.example",
        "/\\tenant.example",
        'https://a.example/"x',
      ].map((href) => action({ trigger: { kind: "url", href } })),
      action({ trigger: { kind: "call-global", path: "location.reload" } }),
      action({ trigger: { kind: "custom-event", name: "message" } }),
      action({ icon: 'M0 0" onload="x' }),
      action({ label: { en: "<img src=x>" } }),
      { actions: [LINK, LINK] },
      { actions: many(21, (id) => ({ ...LINK, id })) },
      { translations: many(201, (key) => ({ key, text: "x" })) },
      { translations: [{ key: "title", text: "</script>" }] },
      { theme_font_family: "x;}body{display:none" },
      { theme_primary_color: "url(x)" },
      { display_width: "1px;top:0" },
      { theme_logo: "javascript:x" },
      { auth_mode_when_anonymous: ["signed"] },
      { api_key: "sk_live_wrong" },
    ]) {
      await expect(save(owner, change), JSON.stringify(change)).rejects.toMatchObject({ code: "invalid" });
    }
    const most = {
      actions: many(20, (id) => ({ ...LINK, id })),
      translations: many(200, (key) => ({ key, text: "x" })),
    };
    expect((await save(owner, most)).revision).toBe(1);
    await expect(save(owner, { revision: 0, actions: [] })).rejects.toMatchObject({ code: "conflict" });
  });

  test("secrets are encrypted, never returned, and can be replaced or removed", async () => {
    const { owner } = await createTestWorkspace();
    const saved = await save(owner, { api_key: "rqd_ws_tenant", signing_secret: "first-hush" });
    const stored = [await unscoped().supportWidget.findMany(), await unscoped().auditEvent.findMany()];
    expect(JSON.stringify([saved, stored])).not.toMatch(/first-hush|rqd_ws_tenant|operator's secret/);
    await save(owner, { api_key: "", signing_secret: "" });
    expect(isSignedWith("first-hush", await identity(owner))).toBe(true);
    await save(owner, { signing_secret: "second-hush" });
    expect(isSignedWith("second-hush", await identity(owner))).toBe(true);

    // The operator's secret never signs for a workspace's own project.
    await save(owner, { signing_secret: null });
    expect([(await identity(owner)).status, (await adminBoot(owner, ZOE)).identity]).toEqual([503, undefined]);
    await save(owner, { api_key: null });
    expect(isSignedWith(OPERATOR.REQDESK_SIGNING_SECRET, await identity(owner))).toBe(true);
  });

  test("the connection test says whether the key is accepted", async () => {
    const { owner } = await createTestWorkspace();
    expect(await testWidget.call(owner, {})).toEqual({ host: `127.0.0.1:${reqdesk.port}` });
    await expect(testWidget.call(owner, { api_key: "rqd_pk_typo" })).rejects.toThrow(
      /refused the key, with status 401/,
    );
    operatorSets({ ...OPERATOR, REQDESK_API_URL: `${reqdesk.url}/wrong` });
    await expect(testWidget.call(owner, {})).rejects.toThrow(/answered with status 404/);
  });
});

describe("the identity", () => {
  test("signs the time and the trimmed, lower-cased address", () => {
    expect(signIdentity("a signing secret", { email: " ZoË@School.Example ", name: "Zoë" }, 1767225600_999)).toEqual({
      email: "zoë@school.example",
      name: "Zoë",
      userHash: `sha256=${VECTOR}`,
      userHashTimestamp: 1767225600,
    });
  });

  test("is given only for a verified address, as the operator's resolver sees fit", async () => {
    const { owner } = await createTestWorkspace();
    const unverified = { ...ZOE, verified: false };
    expect(await identity(owner)).toMatchObject({ status: 200, email: ZOE.email, name: "Zoë", externalId: "usr_1" });
    expect([(await identity(null)).status, (await adminBoot(owner, unverified)).identity]).toEqual([401, undefined]);

    customResolvers.desk = ({ id }) => (id === "usr_1" ? { email: "desk@school.example" } : null);
    operatorSets({ ...OPERATOR, REQDESK_USER_RESOLVER: "desk" });
    expect(Object.keys(await identity(owner))).toEqual(["status", "email", "userHash", "userHashTimestamp"]);
    for (const person of [unverified, { ...ZOE, id: "usr_2" }])
      expect((await identity(owner, person)).status).toBe(401);
    operatorSettings().resolver = readOperatorSettings({ REQDESK_USER_RESOLVER: "typo" }).resolver;
    expect((await identity(owner)).status).toBe(401);
  });
});

test.each([
  [{}, "ok", /Not used/, /REQDESK_SCRIPT_URL is not set/],
  [HOSTS, "ok", /its own key/, /REQDESK_API_KEY is not set/],
  [OPERATOR, "ok", /accepts/, null],
  [{ ...OPERATOR, REQDESK_API_KEY: "rqd_pk_revoked" }, "problem", /refused the key/, null],
  [
    { ...OPERATOR, REQDESK_SIGNING_SECRET: "" },
    "warning",
    /REQDESK_SIGNING_SECRET/,
    /REQDESK_SIGNING_SECRET is not set/,
  ],
  [{ ...OPERATOR, REQDESK_API_KEY: "hush" }, "problem", /^(?!.*hush)REQDESK_API_KEY/, /REQDESK_API_KEY is not valid/],
  [{ ...OPERATOR, REQDESK_SCRIPT_URL: "http://cdn.example/w.js" }, "problem", /https/, /REQDESK_SCRIPT_URL must be/],
  [{ ...OPERATOR, REQDESK_POSITION: "left" }, "problem", /bottom-end/, /REQDESK_POSITION/],
  [{ ...OPERATOR, REQDESK_USER_RESOLVER: "typo" }, "problem", /account/, /REQDESK_USER_RESOLVER/],
])(
  "doctor reports a misconfiguration, and only strict mode stops the start: %#",
  async (variables, status, said, stop) => {
    operatorSets(variables);
    expect(await checkSupport()).toEqual({ status, message: expect.stringMatching(said) });
    applyOperatorSettings();
    operatorSettings().strict = readOperatorSettings({ REQDESK_STRICT: "true" }).strict;
    if (stop) expect(applyOperatorSettings).toThrow(stop);
    else expect(applyOperatorSettings).not.toThrow();
  },
);
