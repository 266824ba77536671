import { beforeAll, expect, test } from "vitest";
import { emailDefinitions, getEmailMessage } from "@/lib/modules/mail/server";
import { unscoped } from "@/lib/platform/db/client";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

let workspace, api;
beforeAll(async () => {
  workspace = await createTestWorkspace({ name: "Hill <School>", locales: ["en", "ar"] });
  api = restClient(await workspace.apiKey());
  const fields = [
    { key: "name", label: "Name" },
    { key: "staff_id", label: "Staff ID", unique: true },
    { key: "note", label: "Note" },
    { key: "pin", label: "PIN", privacy: { mode: "mask", roles: ["owner"] } },
  ];
  await ok("POST", "/collections", { key: "staff", name: "Staff", fields });
  const values = { name: "Ana García", staff_id: "007", note: "{secret}", pin: "987654321" };
  await ok("POST", "/collections/staff/records", { values });
});

async function ok(...call) {
  const { status, body } = await api(...call);
  expect(status, body.message).toBeLessThan(300);
  return body.data;
}

const save = (key, template) => api("PUT", `/email-templates/${key}`, template);
const preview = (key, input = {}) => ok("POST", `/email-templates/${key}/preview`, input);
const render = (body, tokens, subject = "Hi") => preview("unsaved", { subject, body, tokens });
const statusOf = async (key) => (await ok("GET", "/email-templates")).find((each) => each.key === key)?.status;

test("every built-in email reads well in English and Arabic, with inlined styles and a text part", async () => {
  for (const { key, tokens } of emailDefinitions) {
    for (const [locale, direction, letters] of [
      ["en", "ltr", /[a-z]{3}/],
      ["ar", "rtl", /\p{sc=Arabic}/u],
    ]) {
      const { subject, html, text, unknown_tokens } = await preview(key, { locale });
      expect(unknown_tokens, key).toEqual([]);
      expect(subject).toMatch(letters);
      expect(html).toContain(`<html lang="${locale}" dir="${direction}">`);
      expect(html).toMatch(/<p style="margin/);
      expect(html + text).not.toMatch(/<style|[{}]/);
      // Nothing but addresses, a file's name and the names of the workspace and the product stays in English.
      if (locale === "ar")
        expect(text.replace(/\S*[@.]\w\S*|Hill <School>|Tungsten/g, ""), key).not.toMatch(/[a-z]{3}/);
      for (const { required, sample } of Object.values(tokens)) if (required) expect(text).toContain(sample);
    }
  }
});

test("a workspace overrides one language, empty fields fall back, and a reset brings the default back", async () => {
  const [english, arabic] = [await preview("invitation"), await preview("invitation", { locale: "ar" })];
  expect(await statusOf("invitation")).toBe("default");
  await save("invitation", { subject: { en: "Come in, from {inviter|upper}", ar: " " }, body: { en: "<p></p>" } });
  expect(await statusOf("invitation")).toBe("customised");
  expect(await preview("invitation", { locale: "en-GB" })).toMatchObject({
    subject: "Come in, from MATEO QUIÑONES",
    text: english.text,
  });
  expect(await preview("invitation", { locale: "ar-EG" })).toEqual(arabic);
  expect((await preview("invitation", { locale: "fr" })).subject).toContain("Come in");

  await ok("DELETE", "/email-templates/invitation");
  expect(await preview("invitation")).toEqual(english);
  await save("invitation", { subject: "", body: "" });
  expect(await statusOf("invitation")).toBe("default");
});

test("an invitation cannot lose its link, leak it, or use an unknown token", async () => {
  for (const body of [
    "<p>Welcome</p>",
    "<p>Hi</p><!-- {link} -->",
    '<a href="https://example.com/?t={link}">Join</a>',
    '<p><img src="{link}"></p>',
  ]) {
    expect((await save("invitation", { body: { ar: body } })).body.fields, body).toEqual({
      "body.ar": [expect.stringContaining("must keep {link}")],
    });
  }
  expect((await save("invitation", { subject: "{link}" })).body.fields.subject[0]).toContain(
    "cannot go in the subject",
  );
  expect((await save("invitation", { body: "{link} {nmae}" })).body.fields.body[0]).toContain(
    "{nmae} is an unknown token",
  );
  expect(await statusOf("invitation")).toBe("default");

  const body =
    '<p>https://example.com/?t={link}</p><img src="https://example.com/{link}" alt="{link}"><a href="//example.com/{link}">x</a>';
  const wordless = 'https://example.com/?t=<a href="{link}"></a>';
  const { html, text } = await preview("invitation", {
    body: body + wordless,
    tokens: { link: "https://app.example/invite/TOKEN" },
  });
  expect(html + text).not.toMatch(/example\.com[^\s"]*TOKEN|alt="[^"]*TOKEN/);
  expect(html).toContain('<a href="https://app.example/invite/TOKEN"');
});

test("no workspace can change an email about an account", async () => {
  for (const key of ["password-reset", "address-check", "address-changed"]) {
    expect((await save(key, { subject: "Hi", body: "{link}" })).status).toBe(403);
    expect((await api("DELETE", `/email-templates/${key}`)).status).toBe(403);
    expect(await statusOf(key)).toBe("locked");
  }
});

test("a new key makes the workspace's own template, and its unknown tokens are a warning", async () => {
  const template = {
    label: "Order",
    subject: "Order {order_number}",
    body: "Dear {name},\n\n{staff_id} < {note|shout}\nBye",
  };
  const saved = (await save("order.shipped", template)).body.data;
  expect(saved).toMatchObject({ ...template, status: "own", unknown_tokens: ["order_number", "note|shout"] });
  expect(saved.warnings[0]).toContain("{order_number}");

  const tokens = { "{name}": "Ana", order_number: 42, note: null };
  const { subject, text, unknown_tokens } = await preview("order.shipped", { tokens });
  expect({ subject, unknown_tokens }).toEqual({ subject: "Order 42", unknown_tokens: ["staff_id"] });
  expect(text).toContain("Dear Ana,\n\n{staff_id} < \nBye");

  expect((await save("order.shipped", { ...template, version: saved.version + 1 })).status).toBe(409);
  expect((await save("empty", { subject: "Hi", body: "<p> </p>" })).body.fields).toHaveProperty("body");
  expect((await save("no%20spaces", template)).status).toBe(422);
  await ok("DELETE", "/email-templates/order.shipped");
  expect((await api("POST", "/email-templates/order.shipped/preview", {})).status).toBe(404);
});

test("a value is escaped, is never expanded again, and cannot add a header", async () => {
  await ok("POST", "/shortcodes", { tag: "loud", label: "Loud", attributes: [], template: "<strong>LOUD</strong>" });
  const hostile = `<img src=x onerror="alert(1)"> & {other} [loud] $& \r\nBcc: x@example.com\u2028end`;
  const tokens = { name: hostile, other: "EXPANDED", user: { city: "Porto" } };
  const body = "<p>{name} [loud] &#123;name} {user.city} {constructor} {code|default:a &amp; b}</p>";
  const { subject, html, text } = await render(body, tokens, "Hi {name}\n[loud]");
  expect(subject).toBe(`Hi <img src=x onerror="alert(1)"> & {other} [loud] $& Bcc: x@example.com end`);
  expect(html).toContain("&lt;img src=x onerror=&quot;alert(1)&quot;&gt; &amp; {other} [loud] $&amp; <br>Bcc:");
  expect(html.match(/LOUD/g)).toHaveLength(1);
  expect(text).toContain(`${hostile.replace("\r", "")} LOUD {name} Porto {constructor} a & b`);
  expect(html).toContain("Hill &lt;School&gt;");
});

test("doubled braces, as other mailing tools write them, are filled and checked like single ones", async () => {
  const template = { subject: "Hi {{ name }}", body: "Dear {{name|upper}}, {{nmae}}" };
  expect((await save("welcome", template)).body.data.unknown_tokens).toEqual(["nmae"]);
  const { subject, text } = await preview("welcome", { tokens: { "{{name}}": "Ana {{nmae}}", nmae: "x" } });
  expect([subject, text.split("\n")[0]]).toEqual(["Hi Ana {{nmae}}", "Dear ANA {{NMAE}}, x"]);
  const { html } = await preview("invitation", { body: '<a href="{{link}}">Join</a>' });
  expect(html).toContain('href="https://example.org/sample-link"');
  expect((await save("invitation", { subject: "{{link}}" })).status).toBe(422);
});

test("a value in an attribute cannot make a dangerous link or a style", async () => {
  const body = `<p style="color:{c}" onclick="x()"><a href="{bad}" title="{c}">1</a> <a href="{good}">2</a>
    <a href="/w/find?q={c}">3</a><script>alert(1)</script></p>`;
  const { html } = await render(body, {
    bad: " Java\nScript:alert(1)",
    good: "https://example.com/?a=1&b=2",
    c: '"><b>&x=',
  });
  expect(html).not.toMatch(/script|onclick|<b>|color:\s*&quot/i);
  expect(html).toContain('href="https://example.com/?a=1&amp;b=2"');
  expect(html).toMatch(/href="http:\/\/[^"]+\/w\/find\?q=%22%3E%3Cb%3E%26x%3D"/);
});

test("inlining styles cannot be made to move text into an attribute", async () => {
  const { html } = await render('<p>{{ " onmouseover="x() }} <a title="JUICE_CODE_BLOCK_0_">1</a></p>');
  expect(html).toContain('title="JUICE_CODE_BLOCK_0_"');
});

test("a shortcode can take a token, and what it shows is not read as one", async () => {
  const attributes = [{ name: "who" }];
  await ok("POST", "/shortcodes", {
    tag: "greet",
    label: "Greet",
    attributes,
    template: "<em>Hi {{who}}, {secret}</em>",
  });
  const { text } = await render('<p>[greet who="{name}"]</p>', { name: 'A"] [greet {secret}', secret: "LEAKED" });
  expect(text).toContain('Hi A"] [greet {secret}, {secret}');
});

test("a shortcode shows no record to someone who may not read records", async () => {
  const source = { collection: "staff", field: "staff_id", attribute: "id" };
  await ok("POST", "/shortcodes", { tag: "who", label: "Who", template: "{{db.name}}", source });
  const draft = { subject: "Hi", body: '<p>[who id="007"]</p>' };
  expect((await preview("unsaved", draft)).text).toContain("Ana García");
  const limited = restClient(await workspace.apiKey(["emails.read", "emails.write"]));
  expect((await limited("POST", "/email-templates/unsaved/preview", draft)).status).toBe(403);
  expect((await limited("PUT", "/email-templates/peek", draft)).body.fields).toHaveProperty("body");
  expect((await limited("POST", "/email-templates/unsaved/preview", { ...draft, body: "Hi" })).status).toBe(200);
});

test("the direction follows the words that are actually used", async () => {
  await save("english", { subject: "Hi", body: "Hello" });
  await save("arabic", { subject: "أهلًا", body: "مرحبًا {name}" });
  expect((await preview("english", { locale: "ar" })).html).toContain('lang="en" dir="ltr"');
  expect((await preview("arabic")).html).toMatch(/<html[^>]+dir="rtl"/);
});

test("a preview with a real record masks private values, even for someone who may reveal them", async () => {
  const draft = { subject: "{pin}", body: "{name}: {pin} {note}", collection: "staff" };
  const shown = await preview("unsaved", draft);
  expect(shown.text).toMatch(/^Ana García: 9\*+1 \{secret\}/);
  expect(JSON.stringify(shown)).not.toContain("987654321");
  const outsider = restClient(await workspace.apiKey(["emails.read"]));
  expect((await outsider("POST", "/email-templates/unsaved/preview", draft)).status).toBe(403);
});

test("each limit refuses just past its edge, and says so", async () => {
  const refusal = async (template) => (await save("limits", { subject: "Hi", body: "Hi", ...template })).body.message;
  expect(await refusal({ body: "{name}".repeat(1000), subject: "s".repeat(1000) })).toBeUndefined();
  expect(await refusal({ body: "{name}".repeat(1001) })).toContain("1,000 tokens");
  expect(await refusal({ subject: "s".repeat(1001) })).toContain("1,000");
  expect(await refusal({ body: "b".repeat(100_001) })).toContain("100,000");
  const locales = Object.fromEntries(Array.from({ length: 31 }, (_, index) => [`en-x${index}`, "Hi"]));
  expect(await refusal({ body: locales })).toContain("30");
  const huge = await api("POST", "/email-templates/limits/preview", { tokens: { name: "n".repeat(2100) } });
  expect(huge).toMatchObject({ status: 413, body: { message: expect.stringContaining("2 MB") } });

  const full = await createTestWorkspace();
  const wording = { format: 1, subject: "Hi", body: "Hi" };
  const data = Array.from({ length: 499 }, (_, key) => ({
    workspace_id: full.id,
    key: `t${key}`,
    wording,
    updated_by: "",
  }));
  await unscoped().emailTemplate.createMany({ data });
  const put = restClient(await full.apiKey());
  expect((await put("PUT", "/email-templates/last", wording)).status).toBe(200);
  expect((await put("PUT", "/email-templates/more", wording)).body.message).toContain("500");
});

test("without a mail server a message waits and says why, and its link is nowhere to be read", async () => {
  const { url, emailed, id } = await ok("POST", "/invitations", { email: "new@example.com", role: "admin" });
  const [waiting] = await ok("GET", "/email-messages?search=new@example");
  expect({ emailed, ...waiting }).toMatchObject({
    emailed: false,
    status: "pending",
    reason: "no_smtp",
    to: "new@example.com",
  });
  const inArabic = await getEmailMessage.call({ ...workspace.owner, locale: "ar" }, { id: waiting.id });
  expect([waiting.label, inArabic.label]).toEqual(["Invitation", "دعوة"]);
  const read = await ok("GET", `/email-messages/${waiting.id}`);
  expect(read.content.text).toContain("with the role Admin");
  const row = () => unscoped().emailMessage.findUnique({ where: { id: waiting.id } });
  expect(JSON.stringify([read, await row()])).not.toContain(url.split("/").at(-1));

  await ok("DELETE", `/invitations/${id}`);
  expect(await row()).toMatchObject({ status: "cancelled", secrets: null });
  expect(await ok("POST", "/email-messages/retry", { selection: { ids: [waiting.id] } })).toEqual({ count: 0 });
});
