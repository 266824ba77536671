import { SMTPServer } from "smtp-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { mail as doctorMail } from "@/bin/doctor/mail";
import { eraseRecords } from "@/lib/modules/collections/server";
import { testEmailTemplate, updateEmailPreferences } from "@/lib/modules/mail/server";
import { createCardBatch } from "@/lib/modules/cards/server";
import { createImport } from "@/lib/modules/imports/server";
import { openSubscription } from "@/lib/modules/mailings/server";
import { modules } from "@/lib/modules/registry";
import { findInvitation } from "@/lib/platform/auth/invitations";
import { unscoped } from "@/lib/platform/db/client";
import { mailSettings } from "@/lib/platform/mail/settings";
import { consume } from "@/lib/platform/rate-limit";
import { newEmail, tokenOf } from "../../support/accounts";
import { lacks } from "../../support/needs";
import { pdfText } from "../../support/pdf";
import { restClient } from "../../support/rest";
import { linkIn, startSmtp, useSmtp } from "../../support/smtp";
import { upload } from "../../support/upload";
import { jobsDone, useWorker } from "../../support/worker";
import { createTestWorkspace } from "../../support/workspace";

const mail = useSmtp({ MAIL_RATE_LIMIT: "10,60" });
useWorker();

const PRIVATE = { mode: "mask", roles: ["owner"] };
const FIELDS = [
  { key: "name", label: "Name" },
  { key: "email", label: "Email" },
  { key: "language", label: "Language" },
  { key: "pin", label: "PIN", privacy: PRIVATE },
];
const NEWS = {
  subject: { en: "News for {name}", ar: "أخبار {name}" },
  body: { en: "<p>Hi {name}</p>", ar: "<p>أهلًا {name}</p>" },
};
const until = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });

async function school(people = [{}], template = NEWS) {
  const workspace = await createTestWorkspace({ name: "Hill School" });
  const api = restClient(await workspace.apiKey());
  async function ok(...call) {
    const { status, body } = await api(...call);
    expect(status, body.message).toBeLessThan(300);
    return body.data;
  }
  await ok("POST", "/collections", { key: "people", name: "People", fields: FIELDS });
  await ok("PUT", "/email-templates/news", template);
  const records = [];
  for (const person of people) {
    const values = { name: "Ana", email: newEmail(), pin: "987654321", ...person };
    records.push({ ...values, id: (await ok("POST", "/collections/people/records", { values })).id });
  }
  const order = { template: "news", collection: "people", address_field: "email", language_field: "language" };
  async function finished({ id }) {
    await until(async () => (await ok("GET", `/mailings/${id}`)).finished_at).not.toBeNull();
    return ok("GET", `/mailings/${id}`);
  }
  const start = (choices?) => ok("POST", "/mailings", { ...order, ...choices });
  const send = async (choices?) => finished(await start(choices));
  const outbox = (query = "") => ok("GET", `/email-messages?sort=created_at&${query}`);
  const hasten = () =>
    unscoped().emailMessage.updateMany({
      where: { workspace_id: workspace.id, status: "pending" },
      data: { next_attempt_at: new Date(0) },
    });
  /** Uses the cap up, so that a mailing waits until `release`. */
  async function hold(spare = 0) {
    for (let used = spare; used < 10; used++)
      await consume(`mail:mailings:${workspace.id}`, { attempts: 10, seconds: 3600 });
  }
  async function release() {
    await until(async () => (await outbox("filter[status]=pending")).every(({ reason }) => reason === "rate_cap")).toBe(
      true,
    );
    await unscoped().$executeRaw`DELETE FROM rate_limits WHERE key LIKE ${`%mailings:${workspace.id}`}`;
    await hasten();
  }
  return { ...workspace, api, ok, records, order, start, finished, send, outbox, hasten, hold, release };
}

describe("delivery", () => {
  test("an invitation arrives with a working link, in the language asked for, and its secret is then forgotten", async () => {
    const { ok, outbox, id } = await school([]);
    const email = newEmail();
    const { url, emailed } = await ok("POST", "/invitations", { email, role: "editor", locale: "ar" });
    const message = await mail.smtp.mailTo(email);
    expect([emailed, linkIn(message, "/invite/")]).toEqual([true, url]);
    expect(await findInvitation(tokenOf(url))).toMatchObject({ email });
    expect(message.text).toContain("محرر");
    expect(message.from.value).toEqual([{ name: "Hill School", address: "office@example.org" }]);
    await until(outbox).toMatchObject([{ status: "sent", message_id: message.messageId }]);
    expect(await unscoped().emailMessage.count({ where: { workspace_id: id, secrets: { not: null } } })).toBe(0);
  });

  test("a temporary failure is retried with the same Message-ID, and a permanent one only when asked", async () => {
    const { ok, outbox, hasten } = await school([]);
    const [busy, gone] = [newEmail(), newEmail()];
    mail.smtp.refuse = (address) => ({ [busy]: 451, [gone]: 550 })[address];
    for (const email of [busy, gone]) await ok("POST", "/invitations", { email, role: "viewer" });
    await until(outbox).toMatchObject([
      { status: "pending", reason: "deferred" },
      { status: "failed", reason: "rejected", detail: "550 No mailbox <…>", next_attempt_at: null },
    ]);
    mail.smtp.refuse = () => 0;
    await hasten();
    await mail.smtp.mailTo(busy);
    const attempts = (address) => mail.smtp.seen.filter(({ envelope }) => envelope.includes(address));
    expect(attempts(gone)).toHaveLength(1);

    await ok("POST", "/email-messages/retry", { selection: { matching: { filter: { status: "failed" } } } });
    expect(linkIn(await mail.smtp.mailTo(gone), "/invite/")).toBeDefined();
    for (const address of [busy, gone])
      expect(new Set(attempts(address).map(({ messageId }) => messageId)).size).toBe(1);
  });

  test("a message waits while the mail server is down, and goes when it is back", async () => {
    const { ok, outbox, hasten } = await school([]);
    const [down, email] = [await startSmtp(), newEmail()];
    await down.stop();
    mailSettings().SMTP_URL = down.url;
    onTestFinished(() => void (mailSettings().SMTP_URL = mail.smtp.url));
    await ok("POST", "/invitations", { email, role: "viewer" });
    await until(outbox).toMatchObject([{ status: "pending", reason: "unreachable" }]);
    mailSettings().SMTP_URL = mail.smtp.url;
    await hasten();
    expect((await mail.smtp.mailTo(email)).subject).toContain("invited you");
  });

  /** Sends an invitation through a server of its own, and gives what the outbox and that server then have. */
  async function inviteThrough(options, query = "") {
    const taken = [];
    const server = new SMTPServer({
      ...{ logger: false, closeTimeout: 100, disableReverseLookup: true, allowInsecureAuth: true },
      onAuth: ({ username }, { secure }, done) => (taken.push({ username, secure }), done(null, { user: username })),
      onData: (stream, _session, done) => stream.on("end", done).resume(),
      ...options,
    }).on("error", () => undefined);
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { port } = server.server.address();
    mailSettings().SMTP_URL = `${options.secure ? "smtps" : "smtp"}://desk:secret@127.0.0.1:${port}?${query}`;
    const { ok, outbox, id } = await school([]);
    onTestFinished(async () => {
      await unscoped().emailMessage.deleteMany({ where: { workspace_id: id } });
      mailSettings().SMTP_URL = mail.smtp.url;
      await new Promise((resolve) => server.close(resolve));
    });
    await ok("POST", "/invitations", { email: "ana@example.com", role: "viewer" });
    await until(async () => (await outbox())[0].tries).toBeGreaterThan(0);
    return { ...(await outbox())[0], logins: taken };
  }
  const CHECKED = "tls.rejectUnauthorized=true";
  const OVER_TLS = { status: "sent", logins: [{ username: "desk", secure: true }] };
  const UNTRUSTED = {
    status: "pending",
    reason: "insecure",
    detail: expect.stringContaining("certificate"),
    logins: [],
  };
  const refusing = ({ address }, _session, done) =>
    done(Object.assign(new Error(`Unknown <${address}>`), { responseCode: 550 }));

  test.each([
    ["STARTTLS carries it", {}, "", OVER_TLS],
    ["smtps carries it", { secure: true }, "", OVER_TLS],
    ["STARTTLS with an untrusted certificate gets no password", {}, CHECKED, UNTRUSTED],
    ["smtps with an untrusted certificate gets no password", { secure: true }, CHECKED, UNTRUSTED],
    [
      "a server without the TLS that is required gets no password",
      { disabledCommands: ["STARTTLS"] },
      "requireTLS=true",
      { status: "failed", reason: "insecure", logins: [] },
    ],
    [
      "a refused recipient is named as the cause",
      { onRcptTo: refusing },
      "",
      {
        status: "failed",
        to: "ana@example.com",
        explanation: "The mail server refused this address",
        detail: "550 Unknown <…>",
      },
    ],
    [
      "a refused sender is not blamed on the recipient",
      { onMailFrom: refusing },
      "",
      { status: "failed", reason: "sender_refused" },
    ],
  ])("%s", async (_name, options, query, expected) => {
    expect(await inviteThrough(options, query)).toMatchObject(expected);
  });

  test("the doctor signs in to the server, and names a wrong password", async () => {
    expect(await doctorMail()).toMatchObject({ status: "ok", message: expect.stringContaining("office@example.org") });
    mailSettings().SMTP_URL = mail.smtp.url.replace("p%40ss", "wrong");
    const finding = doctorMail();
    mailSettings().SMTP_URL = mail.smtp.url;
    await expect(finding).rejects.toThrow("refuses its user name or password");
  });

  test("whoever starts an import or a batch hears that it finished, until they ask not to", async () => {
    const { owner, ok, outbox, slug } = await school();
    const address = `${owner.id}@example.com`;
    await createImport.call(owner, { collection: "people", file: await upload("more.csv", "name\nBo\n") });
    const imported = await mail.smtp.mailTo(address);
    expect(imported.subject).toBe("Import of more.csv: completed");
    expect(imported.text).toContain("1 new, 0 updated");
    expect(linkIn(imported, `/admin/${slug}/imports/`)).toBeDefined();

    const { id: template } = await cardTemplate(ok);
    await createCardBatch.call(owner, { template });
    expect((await mail.smtp.mailTo(address, 2)).text).toContain("2 cards are ready");
    await updateEmailPreferences.call(owner, { finished_work: false });
    await createCardBatch.call(owner, { template });
    await jobsDone();
    expect(await outbox()).toHaveLength(2);
  });

  test("a test goes to its sender alone, with private values masked, and twenty is the most", async () => {
    const { owner, api, outbox, ok } = await school([{}], { subject: "{name}", body: "PIN {pin}" });
    await testEmailTemplate.call(owner, { key: "news", collection: "people" });
    const { subject, text } = await mail.smtp.mailTo(`${owner.id}@example.com`);
    expect([subject, text]).toEqual(["Test: Ana", expect.stringMatching(/PIN 9\*+1/)]);
    expect(await ok("GET", `/email-messages/${(await outbox())[0].id}`)).toMatchObject({
      subject: null,
      content: null,
    });
    expect((await api("POST", "/email-templates/news/test", {})).status).toBe(422);
    for (let count = 1; count < 20; count++) {
      await expect(testEmailTemplate.call(owner, { key: "password-reset" })).rejects.toMatchObject({
        code: "forbidden",
      });
    }
    await expect(testEmailTemplate.call(owner, { key: "news" })).rejects.toMatchObject({ code: "rate_limited" });
  });
});

function cardTemplate(ok) {
  const front = { elements: [{ type: "text", text: "{name} {card.serial}", x: 5, y: 5, width: 70, height: 10 }] };
  return ok("POST", "/card-templates", {
    name: "Pass",
    collection: "people",
    width_mm: 85.6,
    height_mm: 54,
    sides: { front },
  });
}

describe("mailings", () => {
  test("each selected record gets its own language, and those that cannot are skipped with the reason", async () => {
    const people = [
      { name: "Ana\u2028Bcc: spy@example.com" },
      { name: "ليلى", language: "Arabic" },
      { name: "Omar", language: "عربي" },
      { name: "Nobody", email: null },
      { name: "Two", email: "a@example.com, b@example.com" },
      { name: "Unselected" },
    ];
    const { ok, order, records, send, outbox } = await school(people);
    const selection = { matching: {}, except: [records[5].id] };
    expect(await ok("POST", "/mailings/preflight", { ...order, selection, position: 1 })).toMatchObject({
      total: 5,
      ready: 3,
      skipped: [
        { reason: "no_address", examples: ["Nobody"] },
        { reason: "bad_address", count: 1 },
      ],
      preview: { subject: "أخبار ليلى" },
    });
    expect(await send({ selection, reply_to: "desk@example.org" })).toMatchObject({
      status: "completed",
      sent_count: 3,
      skipped_count: 2,
    });
    const [ana, layla, omar] = await Promise.all(records.slice(0, 3).map(({ email }) => mail.smtp.mailTo(email)));
    expect(ana).toMatchObject({
      subject: "News for Ana Bcc: spy@example.com",
      envelope: [records[0].email],
      replyTo: { text: "desk@example.org" },
    });
    expect(ana.headers.has("bcc")).toBe(false);
    for (const { html } of [layla, omar]) expect(html).toMatch(/dir="rtl"[^]*إلغاء الاشتراك/);
    expect(mail.smtp.takenBy(records[5].email)).toEqual([]);

    const fixed = newEmail();
    await ok("PATCH", `/collections/people/records/${records[3].id}`, { values: { email: fixed } });
    await ok("POST", `/mailings/${(await outbox())[0].mailing_id}/retry`);
    expect((await mail.smtp.mailTo(fixed)).subject).toBe("News for Nobody");
    expect(mail.smtp.takenBy(records[0].email)).toHaveLength(1);
  });

  test("unsubscribing holds for that address in that workspace, even after the record is erased", async () => {
    const { records, send, slug, ok, api, order, owner, outbox } = await school();
    const [{ email, id }] = records;
    await send();
    const message = await mail.smtp.mailTo(email);
    const link = linkIn(message, "/unsubscribe/");
    const lines = message.headerLines.map(({ line }) => line);
    expect(lines).toEqual(
      expect.arrayContaining([`List-Unsubscribe: <${link}>`, "List-Unsubscribe-Post: List-Unsubscribe=One-Click"]),
    );
    expect(JSON.stringify(await ok("GET", `/email-messages/${(await outbox())[0].id}/preview`))).not.toContain(
      tokenOf(link),
    );

    const other = await school([{ email }]);
    expect(await openSubscription(other.slug, tokenOf(link), false)).toBeNull();
    expect(await openSubscription(slug, tokenOf(link))).toMatchObject({ subscribed: true });
    await openSubscription(slug, tokenOf(link), false);
    await ok("DELETE", `/collections/people/records/${id}`);
    await eraseRecords.call(owner, { key: "people", selection: { ids: [id] } });
    expect(await outbox()).toEqual([]);

    await ok("POST", "/collections/people/records", { values: { email: email.toUpperCase() } });
    expect((await api("POST", "/mailings", order)).body.message).toContain("has unsubscribed");
    expect(await other.send()).toMatchObject({ sent_count: 1 });
  });

  test("the cap holds a mailing back without holding up an invitation, and what changes meanwhile is respected", async () => {
    const { records, start, finished, ok, hold, release, outbox } = await school([{}, {}, {}, {}, {}]);
    await hold(1);
    const mailing = await start();
    await until(() => ok("GET", `/mailings/${mailing.id}`)).toMatchObject({
      sent_count: 1,
      waiting_for: expect.stringContaining("as much as it may"),
    });
    const guest = newEmail();
    await ok("POST", "/invitations", { email: guest, role: "viewer" });
    await mail.smtp.mailTo(guest);

    const [moved, trashed, asked] = await outbox(`filter[status]=pending&filter[mailing]=${mailing.id}`);
    const thief = newEmail();
    await ok("PATCH", `/collections/people/records/${moved.record.id}`, { values: { email: thief } });
    await ok("DELETE", `/collections/people/records/${trashed.record.id}`);
    await ok("POST", `/email-messages/${asked.id}/unsubscribe`);
    await release();
    expect(await finished(mailing)).toMatchObject({ sent_count: 2, skipped_count: 3 });
    expect((await outbox("filter[status]=skipped")).map(({ reason }) => reason).sort()).toEqual([
      "address_changed",
      "record_deleted",
      "unsubscribed",
    ]);
    expect([thief, ...records.map(({ email }) => email)].flatMap(mail.smtp.takenBy)).toHaveLength(2);
  });

  test("a waiting mailing can be stopped, and old mail is expired and pruned", async () => {
    const { start, ok, hold, id, owner, outbox } = await school();
    await hold();
    const [stopped, stale] = [await start(), await start()];
    expect(await ok("POST", `/mailings/${stopped.id}/cancel`)).toMatchObject({
      status: "cancelled",
      cancelled_count: 1,
    });
    const old = new Date(Date.now() - 91 * 86_400_000);
    await unscoped().emailMessage.updateMany({ where: { workspace_id: id }, data: { expires_at: old } });
    await unscoped().mailing.update({ where: { id: stopped.id }, data: { finished_at: old } });
    for (const { job } of modules.flatMap(({ schedules = [] }) => schedules)) {
      if (/^(emails|mailings)\.prune$/.test(job.name)) await job.run({ actor: owner, attempt: 1 }, {});
    }
    expect(await outbox()).toMatchObject([{ mailing_id: stale.id, status: "failed", reason: "expired" }]);
  });

  test("a private value reaches its owner, is logged, and cannot be read back or sent by someone it is hidden from", async () => {
    const { records, send, ok, order, apiKey, outbox, id } = await school([{}], {
      subject: "PIN {pin}",
      body: "PIN {pin}",
    });
    const [{ email }] = records;
    const editor = restClient(await apiKey("editor"));
    expect(await editor("POST", "/mailings", order)).toMatchObject({
      status: 403,
      body: { message: expect.stringContaining("“PIN” is private") },
    });
    const preflight = await ok("POST", "/mailings/preflight", order);
    expect(preflight.private_fields).toEqual(["PIN"]);
    await send();
    expect((await mail.smtp.mailTo(email)).subject).toBe("PIN 987654321");
    expect(await ok("GET", "/audit-events?filter[action]=private_values.email")).toHaveLength(1);

    const [message] = await outbox(`search=${email}`);
    const read = [
      preflight,
      await ok("GET", `/email-messages/${message.id}`),
      await ok("GET", `/email-messages/${message.id}/preview`),
    ];
    const stored = await unscoped().emailMessage.findMany({ where: { workspace_id: id } });
    expect(JSON.stringify([read, stored])).not.toContain("987654321");

    await ok("PATCH", "/collections/people", {
      fields: FIELDS.map((field) => (field.key === "email" ? { ...field, privacy: PRIVATE } : field)),
    });
    expect(await outbox()).toMatchObject([{ to: null, record: { title: "Ana" } }]);
    expect((await editor("GET", `/email-messages?search=${email}`)).body.data).toEqual([]);
    expect((await editor("GET", "/email-messages?search=ana")).body.data).toHaveLength(1);
  });

  test("a template that a collection cannot fill is refused before anything is sent", async () => {
    const { api, order, outbox } = await school([{}], { subject: "Hi", body: "{shoe_size} {nickname|default:friend}" });
    const refusal = async (choices?) => (await api("POST", "/mailings", { ...order, ...choices })).body.message;
    expect(await refusal()).toContain("no field for {shoe_size}.");
    expect(await refusal({ template: "your-code" })).toContain("Choose the campaign");
    expect(await refusal({ template: "your-card" })).toContain("Choose the card");
    expect(await refusal({ template: "password-reset" })).toContain("cannot be sent to records");
    expect(await refusal({ address_field: null })).toContain("address");
    expect(await refusal({ language_field: "pin" })).toContain("not private");
    expect(await refusal({ record_ids: Array(50_001).fill("rec") })).toContain("50,000");
    expect(await outbox()).toEqual([]);
  });

  test("each person gets their own code, and someone without one is skipped", async () => {
    const { ok, records, send } = await school([{}, {}, {}]);
    const { id: campaign } = await ok("POST", "/campaigns", { name: "Fair", rewards: [{ type: "coins", amount: 5 }] });
    const coded = records.slice(0, 2);
    await ok("POST", `/campaigns/${campaign}/codes/assign`, {
      collection: "people",
      field: "Gift",
      selection: { ids: coded.map(({ id }) => id) },
    });
    await jobsDone();
    expect(await send({ template: "your-code", campaign })).toMatchObject({ sent_count: 2, skipped_count: 1 });
    for (const { id, email } of coded) {
      const { values } = await ok("GET", `/collections/people/records/${id}`);
      expect(await mail.smtp.mailTo(email)).toMatchObject({
        subject: "Your code for Fair",
        text: expect.stringContaining(values.gift),
      });
    }
  });

  test.skipIf(lacks("pdftoppm"))(
    "each person gets the card that they hold, and one is issued to whoever has none",
    async () => {
      const { ok, records, send } = await school([{ name: "Ana" }, { name: "Bo" }]);
      const { id: card_template } = await cardTemplate(ok);
      await ok("POST", "/card-batches", { template: card_template, record_ids: [records[1].id] });
      await jobsDone();
      expect(await send({ template: "your-card", card_template })).toMatchObject({ sent_count: 2 });
      const cards = await ok("GET", "/issued-cards");
      expect(cards).toHaveLength(2);
      for (const { id, name, email } of records) {
        const { serial } = cards.find(({ record_id }) => record_id === id);
        const { attachments, text } = await mail.smtp.mailTo(email);
        expect(text).toContain(serial);
        expect(attachments).toMatchObject([{ filename: "Pass.pdf", contentType: "application/pdf" }]);
        expect(pdfText(attachments[0].content).join()).toContain(`${name} ${serial}`);
      }
    },
  );
});
