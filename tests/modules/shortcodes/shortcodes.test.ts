import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { escapeHtml } from "@/lib/core/html";
import { collectionsModule, createCollection, createRecord, updateCollection } from "@/lib/modules/collections/server";
import { createFile } from "@/lib/modules/files/server";
import {
  createShortcode,
  plainTexts,
  registerShortcodes,
  renderRichTexts,
  renderShortcodes,
  shortcodesModule,
} from "@/lib/modules/shortcodes/server";
import { inWorkspace } from "@/lib/platform/context";
import { pool } from "@/lib/platform/db/client";
import { aside } from "@/lib/platform/html";
import { defineShortcode } from "@/lib/platform/shortcode";
import { restClient } from "../../support/rest";
import { upload } from "../../support/upload";
import { createTestWorkspace } from "../../support/workspace";

const MB = 1024 * 1024;
const BOX = '<div class="box {{tone}}">{{content}}</div>';

registerShortcodes([
  {
    shortcodes: [
      defineShortcode({
        tag: "map",
        label: { en: "Map" },
        attributes: [{ name: "place", default: "hall" }],
        render: ({ attributes: { place }, medium, trusted }) =>
          medium === "mail"
            ? `<a href="/map">${escapeHtml(place)}</a>`
            : `${trusted(`<iframe title="${escapeHtml(place)}"></iframe>`)}<script>x()</script>`,
      }),
    ],
  },
]);

async function setUp(settings?) {
  const workspace = await createTestWorkspace(settings);
  const api = restClient(await workspace.apiKey());
  async function define(tag, template, names = [], more = {}) {
    const attributes = names.map((name) => (typeof name === "string" ? { name } : name));
    const { status, body } = await api("POST", "/shortcodes", { tag, label: tag, attributes, template, ...more });
    expect(status, body.message).toBe(201);
    return body.data;
  }
  const ask = (text, more = {}) => api("POST", "/shortcodes/render", { text, ...more });
  const render = async (text, more?) => (await ask(text, more)).body.data.html;
  return { ...workspace, api, define, ask, render };
}

async function withStaff(settings?) {
  const setting = await setUp(settings);
  const { owner, define } = setting;
  const secret = { mode: "blur", roles: ["owner"] };
  await createCollection.call(owner, {
    key: "teams",
    name: "Teams",
    fields: [{ key: "name" }, { key: "pin", privacy: secret }],
  });
  const staff = await createCollection.call(owner, {
    key: "staff",
    name: "Staff",
    fields: [
      { key: "code", unique: true },
      { key: "name", translatable: true },
      { key: "phone", privacy: secret },
      { key: "photo", type: "image" },
      { key: "team", type: "relation", collection: "teams" },
    ],
  });
  const team = await createRecord.call(owner, { key: "teams", values: { name: "Labs", pin: "4821" } });
  const add = (values) => createRecord.call(owner, { key: "staff", values });
  const ana = await add({ code: "A1", name: "Ana <b>[map]{{id}}", phone: "5550100", team: team.id });
  const source = { collection: "staff", field: "code", attribute: "id" };
  const tag = await define("staff", "<b>{{db.name}}</b>{{content}}", [], { source });
  return { ...setting, staff, ana, add, source, tag };
}

describe("defining tags", () => {
  test("an editor defines, changes, switches off and deletes a tag", async () => {
    const { api, define, render } = await setUp();
    const box = await define("box", BOX, [{ name: "Tone", default: "info" }]);
    expect(box).toMatchObject({ active: true, example: '[box tone="info"]Your text[/box]' });
    expect(await render("[box]Hi[/box]")).toBe('<div class="box info">Hi</div>');

    const change = (body) => api("PATCH", `/shortcodes/${box.id}`, body);
    expect((await change({ active: false, version: 1 })).body.data).toMatchObject({
      template: BOX,
      attributes: [{ name: "tone" }],
    });
    expect(await render("[box]Hi[/box]")).toBe("Hi");
    expect((await api("GET", "/shortcodes/available")).body.data.map(({ tag }) => tag)).not.toContain("box");
    expect((await change({ label: "Late", version: 1 })).status).toBe(409);
    expect((await api("POST", "/shortcodes/strip", { text: "a[box]b[/box][c]" })).body.data.text).toBe("a[c]");

    await api("DELETE", `/shortcodes/${box.id}`);
    expect(await render("[box]Hi[/box]")).toBe("[box]Hi[/box]");
  });

  test("a bad definition is refused beside its field", async () => {
    const { api, source } = await withStaff();
    const refusal = async (more) =>
      Object.keys(
        (await api("POST", "/shortcodes", { tag: "t", label: "T", template: "x", ...more })).body.fields ?? {},
      );
    for (const tag of ["Box", "9a", "a b", "", "a".repeat(65), "staff", "map"])
      expect(await refusal({ tag })).toEqual(["tag"]);
    expect(await refusal({ label: "a".repeat(129) })).toEqual(["label"]);
    expect(await refusal({ template: "a".repeat(50_001) })).toEqual(["template"]);
    expect(await refusal({ attributes: [{ name: "content" }] })).toEqual(["attributes.0.name"]);
    expect(await refusal({ attributes: [{ name: "a" }, { name: "A" }] })).toEqual(["attributes.1.name"]);
    expect(await refusal({ attributes: Array.from({ length: 31 }, (_, n) => ({ name: `a${n}` })) })).toEqual([
      "attributes",
    ]);
    expect(await refusal({ source: { ...source, collection: "_members" } })).toEqual(["source.collection"]);
    for (const field of ["phone", "gone"])
      expect(await refusal({ source: { ...source, field } })).toEqual(["source.field"]);
  });

  test("a workspace has at most 500", async () => {
    const { api, owner, define } = await setUp();
    const data = Array.from({ length: 499 }, (_, n) => ({
      id: `t${n}`,
      tag: `t${n}`,
      label: "T",
      template: "x",
      attributes: [],
    }));
    await inWorkspace(owner, ({ db }) => db.shortcode.createMany({ data }));
    await define("last", "x");
    expect((await api("POST", "/shortcodes", { tag: "more", label: "T", template: "x" })).body.message).toContain(
      "at most 500",
    );
  });

  test("a preview says what will not show", async () => {
    const { api, source } = await withStaff();
    const template =
      '<p onclick="x()" style="color: {{id}}; position: fixed" {{attr}}>{{db.phone}}{{db.gone}}{{size}}</p><script></script>';
    const { data } = (await api("POST", "/shortcodes/preview", { tag: "t", template, source, text: "[t id=Z9]" })).body;
    expect(data.warnings).toEqual([
      expect.stringContaining("{{db.phone}} is a private field"),
      expect.stringContaining("{{db.gone}} is not a field"),
      expect.stringContaining("{{size}} is not one of the attributes"),
      "Left out for safety: onclick, position, <script>.",
      expect.stringContaining("No record matches “Z9”"),
    ]);
  });

  test("the samples load once, and show an invented person", async () => {
    const { owner, render, api } = await setUp();
    await collectionsModule.loadSample(owner);
    for (let times = 0; times < 2; times++) await shortcodesModule.loadSample(owner);
    expect(await render("[person]")).toMatch(/<img src="\/admin\/.*Amara Okonjo.*mailto:amara@example.com/s);
    for (const sample of (await api("GET", "/shortcodes")).body.data) {
      expect(
        (await api("POST", "/shortcodes/preview", { ...sample, text: sample.example })).body.data.warnings,
      ).toEqual([]);
    }
  });
});

describe("rendering", () => {
  test("each value is escaped for where it lands", async () => {
    const { define, render } = await setUp();
    const cases = [
      ["<p>{{v}}</p>", "'<img src=x onerror=x()>&'", "<p>&lt;img src=x onerror=x()&gt;&amp;</p>"],
      ['<p title="{{v}}">a</p>', `'" onclick="x()'`, '<p title="&quot; onclick=&quot;x()">a</p>'],
      ["<p title='{{v}}'>a</p>", `"' id='b"`, '<p title="&#x27; id=&#x27;b">a</p>'],
      ["<p title={{v}}>a</p>", '"b id=c"', '<p title="b id=c">a</p>'],
      ["<p title={{v}} id=b>a</p>", '""', '<p title="" id="b">a</p>'],
      ["<p {{v}}>a</p>", '"id=b"', "<p>a</p>"],
      ["<h{{v}}>a</h{{v}}>", "3", "<h3>a</h3>"],
      ['<a href="{{v}}">a</a>', '"https://e.example/?a=1&b=2"', '<a href="https://e.example/?a=1&amp;b=2">a</a>'],
      ['<a href="{{v}}">a</a>', '"JaVa&#9;script:x()"', "<a>a</a>"],
      ['<a href="java{{v}}">a</a>', '"script:x()"', "<a>a</a>"],
      ['<a href="/find?q={{v}}">a</a>', '"R&D #1"', '<a href="/find?q=R%26D%20%231">a</a>'],
      ['<a href="mailto:{{v}}">a</a>', '"a@e.example?bcc=b"', '<a href="mailto:a@e.example%3Fbcc=b">a</a>'],
      ['<p style="color: {{v}}">a</p>', '"red; display: none"', '<p style="color: red display none">a</p>'],
      ["<p>{{v}}</p>", '"$& {{content}} [map]"', "<p>$&amp; {{content}} [map]</p>"],
    ];
    for (const [index, [template, value, html]] of cases.entries()) {
      await define(`t${index}`, template, ["v"]);
      expect(await render(`[t${index} v=${value}]`), template).toBe(html);
    }
  });

  test("attributes come by name, by position or by default, and {{attr}} writes the declared ones", async () => {
    const { define, render } = await setUp();
    await define("link", '<a {{attr}} lang="{{content}}">{{content}}</a>', [
      "href",
      { name: "tone", default: 1 },
      "title",
      "onclick",
    ]);
    expect(await render('[link /a id=b onclick="x()"]<b>"Go"</b>[/link]')).toBe(
      '<a href="/a" data-tone="1" lang="&quot;Go&quot;"><b>"Go"</b></a>',
    );
  });

  test("rich text works as an editor writes it", async () => {
    const { define, render } = await setUp();
    await define("box", BOX, ["tone"]);
    await define("year", "2027");
    expect(await render("<p>[box&nbsp;tone=&quot;warm&quot;]Hi[/box]</p><p>[year]</p>")).toBe(
      '<div class="box warm">Hi</div><p>2027</p>',
    );
    await define("wrap", "<span>{{content}}</span>");
    expect(await render("<p>[wrap]</p><p>One</p><ul><li>[year]</li></ul><p>[/wrap]</p><p>Two</p>")).toBe(
      "<span><p>One</p><ul><li>2027</li></ul></span><p>Two</p>",
    );
    expect(await render('<a href="/y/[year]" title="[box]a b[/box]">[[year]]</a>')).toBe(
      '<a href="/y/2027" title="a b">[year]</a>',
    );
  });

  test("only a tag in code can carry markup past the sanitiser", async () => {
    const { define, render } = await setUp();
    await define("box", `${BOX}<iframe src="/admin"></iframe>`);
    expect(await render("<p>[box][map place='$&\"'][/box]</p>")).toBe(
      '<div class="box"><iframe title="$&amp;&quot;"></iframe></div>',
    );
    expect(await render("[map]", { medium: "mail" })).toBe('<a href="/map">hall</a>');
    expect(await render('<i title="[map]"></i><div data-trusted="0"></div><textarea>[map]</textarea>')).not.toContain(
      "iframe",
    );
  });

  test("other work goes on while a text that makes many elements is sanitised", async () => {
    const formats = Array.from({ length: 100 }, (_, index) => `<b id=a${index}>`).join("");
    let turns = 0;
    const ticking = setInterval(() => turns++, 1);
    const html = await aside("sanitiseHtml", `<p>${formats}${"<p>x".repeat(200)}<script>x()</script>`);
    clearInterval(ticking);
    expect([html.split("<b ").length - 1, html.includes("x()")]).toEqual([20_100, false]);
    // On this thread, the work would leave the timer a turn or two.
    expect(turns).toBeGreaterThan(5);
  });

  test("text past a limit is refused clearly, and shown as words on a page", async () => {
    const { owner, define, ask, render } = await withStaff();
    await define("twice", "{{content}}{{content}}");
    const nested = (levels, inner = "") => "[twice]".repeat(levels) + inner + "[/twice]".repeat(levels);
    const many = (count) => Array.from({ length: count }, (_, n) => `[staff id=${n}]`).join("");
    expect((await render("[".repeat(MB))).length).toBe(MB);
    for (const text of [nested(50), many(1000), "[map]".repeat(1000)]) expect((await ask(text)).status).toBe(200);
    for (const [text, status, words] of [
      ["[".repeat(MB + 1), 413, "larger than 1 MB"],
      [nested(51), 422, "more than 50 levels"],
      [`${nested(23, "x")}x[twice]`, 413, "larger than 8 MB"],
      [many(1001), 413, "more than 1,000 different records"],
      ["[map]".repeat(1001), 413, "more than 1,000 times"],
    ]) {
      expect(await ask(text)).toMatchObject({ status, body: { message: expect.stringContaining(words) } });
    }
    const texts = [
      `<p>${nested(51, "&")}</p>`,
      { html: "<p onclick=x()>[twice]a[/twice]</p>", shortcodes: false },
      nested(1, "b"),
    ];
    expect(await inWorkspace(owner, (context) => renderRichTexts(context, texts))).toEqual([
      ` ${nested(51, "&amp;")} `,
      "<p>[twice]a[/twice]</p>",
      "bb",
    ]);
    expect(await inWorkspace(owner, (context) => plainTexts(context, ["<p>a &amp; [map]</p><p>b</p>"]))).toEqual([
      "a & b",
    ]);
  });
});

describe("data sources", () => {
  const ANA = "<b>Ana &lt;b&gt;[map]{{id}}</b>";

  test("a tag shows its record, and nothing without one", async () => {
    const { render, add, define, source, ana } = await withStaff({ locales: ["en", "ar"] });
    expect(await render("[staff id=a1]{{db.code}}[/staff]|[staff id=Z9]x[/staff]|[staff]")).toBe(`${ANA}{{db.code}}||`);
    await add({ code: "B2", name: { en: "Layla", ar: "ليلى" } });
    expect([await render("[staff B2]"), await render("[staff B2]", { locale: "ar" })]).toEqual([
      "<b>Layla</b>",
      "<b>ليلى</b>",
    ]);
    await define("team", "{{db.team}}/{{db.team.name}}/{{db.id}}", [], { source: { ...source, field: "id" } });
    expect(await render(`[team id=${ana.id}]`)).toBe(`Labs/Labs/${ana.id}`);
  });

  test("a related record is not shown while it is in the trash", async () => {
    const { render, define, source, api, ana } = await withStaff();
    await define("named", "({{db.team}})", [], { source });
    await define("reached", "({{db.team.name}})", [], { source });
    expect(await render("[named A1][reached A1]")).toBe("(Labs)(Labs)");
    expect((await api("DELETE", `/collections/teams/records/${ana.values.team}`)).status).toBeLessThan(300);
    expect(await render("[named A1][reached A1]")).toBe("()()");
  });

  test("a private field is never shown or searched, even for an owner or once it has been kept", async () => {
    const { render, define, source, owner, staff } = await withStaff();
    await define("leak", "({{db.phone}}{{db.team.pin}})", [], { source });
    expect(await render("[leak id=A1][staff id=A1]")).toBe(`()${ANA}`);
    const hide = (hidden) =>
      updateCollection.call(owner, {
        key: "staff",
        fields: staff.fields.map((field) =>
          field.key === hidden ? { ...field, privacy: { roles: ["owner"] } } : field,
        ),
      });
    await hide("name");
    expect(await render("[staff id=A1]")).toBe("<b></b>");
    await hide("code");
    expect(await render("[staff id=A1]")).toBe("");
  });

  test("a tag reads only its own workspace, and not for a member who may not read records", async () => {
    const [ours, theirs] = [await withStaff(), await withStaff()];
    await theirs.define("theirs", "x");
    const only = await theirs.add({ code: "T1", name: "Theirs" });
    await ours.define("by-id", "{{db.name}}", [], { source: { ...ours.source, field: "id" } });
    expect(await theirs.render("[staff id=T1]")).toBe("<b>Theirs</b>");
    expect(await ours.render(`[theirs][staff id=T1][by-id id=${only.id}]`)).toBe("[theirs]");

    const limited = restClient(await ours.apiKey(["shortcodes.read", "shortcodes.write"]));
    expect((await limited("POST", "/shortcodes/render", { text: "[staff id=A1]" })).status).toBe(403);
    expect(
      (await limited("POST", "/shortcodes", { tag: "t", label: "T", template: "x", source: ours.source })).status,
    ).toBe(403);
  });

  test("a tag outlives the renaming of its fields, and the loss of its collection", async () => {
    const { render, owner, staff, api, tag } = await withStaff();
    await updateCollection.call(owner, {
      key: "staff",
      fields: staff.fields.map((field) => ({ ...field, key: `${field.key}_2` })),
    });
    expect(await render("[staff id=A1]")).toBe(ANA);
    expect((await api("GET", `/shortcodes/${tag.id}`)).body.data).toMatchObject({
      template: "<b>{{db.name_2}}</b>{{content}}",
      source: { field: "code_2" },
    });
    expect((await api("DELETE", "/collections/staff?consent=true")).status).toBeLessThan(300);
    expect(await render("a[staff id=A1]")).toBe("a");
    expect((await api("PATCH", `/shortcodes/${tag.id}`, { active: false })).status).toBe(200);
  });

  test("a picture is shown through the caller's address for it, or left out", async () => {
    const { owner, add, source } = await withStaff();
    const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
      .png()
      .toBuffer();
    const file = await createFile.call(owner, { file: await upload("a.png", bytes) });
    await add({ code: "P1", photo: file.id });
    await createShortcode.call(owner, { tag: "face", label: "Face", template: '<img src="{{db.photo}}">.', source });
    const show = (options) => inWorkspace(owner, (context) => renderShortcodes(context, "[face P1][face A1]", options));
    expect(await show({ imageUrl: ({ id }) => `/pictures/${id}` })).toBe(`<img src="/pictures/${file.id}" alt="">..`);
    expect(await show({ medium: "mail" })).toBe("..");
  });

  test("lookups are batched and kept, until anything writes to the workspace", async () => {
    const { id, owner, add, ana } = await withStaff();
    for (const code of ["B", "C", "D"]) await add({ code, name: code });
    async function counted(texts) {
      let queries = 0;
      const html = await inWorkspace(owner, (context) => {
        const db = new Proxy(context.db, {
          get: (target, name) => (queries++, Reflect.get(target, name).bind?.(target) ?? target[name]),
        });
        return renderRichTexts({ ...context, db }, texts);
      });
      return { html, queries };
    }
    const one = await counted(["[staff A1]"]);
    expect(await counted(["[staff B][staff C]", "[staff D][staff Z]"])).toEqual({
      html: ["<b>B</b><b>C</b>", "<b>D</b>"],
      queries: one.queries,
    });
    expect((await counted(["[staff A1][staff Z]"])).queries).toBeLessThan(one.queries);

    // Plain SQL on another connection stands for another process: none of this one's code hears of it.
    await pool().query(`BEGIN; SELECT set_config('app.workspace', '${id}', true);
      UPDATE records SET deleted_at = now() WHERE id = '${ana.id}'; COMMIT`);
    expect((await counted(["[staff A1]"])).html).toEqual([""]);
  });
});
