import { describe, expect, test } from "vitest";
import { listEmailMessages } from "@/lib/modules/mail/server";
import { changePassword } from "@/lib/platform/auth/account";
import {
  confirmAddress,
  findAddressCheck,
  requestAddressChange,
  requestAddressCheck,
} from "@/lib/platform/auth/address-check";
import { findEmailedReset, requestPasswordReset, resetByEmail } from "@/lib/platform/auth/forgot-password";
import { joinSignedIn, joinWithPassword } from "@/lib/platform/auth/invitations";
import { findSession } from "@/lib/platform/auth/sessions";
import { signInWithPassword } from "@/lib/platform/auth/sign-in";
import { createInvitation } from "@/lib/modules/team/server";
import { unscoped } from "@/lib/platform/db/client";
import { givePassword, newEmail, PASSWORD, sessionOf, tokenOf } from "../../support/accounts";
import { linkIn, useSmtp } from "../../support/smtp";
import { useWorker } from "../../support/worker";
import { createTestWorkspace } from "../../support/workspace";

const mail = useSmtp();
useWorker();

const FRESH = "a quite different phrase";
let networks = 0;
const somewhere = () => ({ address: `192.0.2.${++networks}` });
const userOf = (id) => unscoped().user.findUnique({ where: { id } });
const linkTo = async (email, part, count = 1) => tokenOf(linkIn(await mail.smtp.mailTo(email, count), part));

async function invitation(email) {
  const workspace = await createTestWorkspace();
  const { url } = await createInvitation.call(workspace.owner, { email, role: "editor", send_email: false });
  return { workspace, token: tokenOf(url) };
}

/** An unverified account, as anyone who can invite is able to make for any address. */
async function claimant(email) {
  const { workspace, token } = await invitation(email);
  const { userId } = await joinWithPassword(token, { name: "Invited", password: PASSWORD });
  return { workspace, id: userId, session: await sessionOf(userId) };
}

async function verifiedPerson() {
  const workspace = await createTestWorkspace();
  const { id } = workspace.owner;
  return { workspace, id, email: await givePassword(workspace.owner), session: await sessionOf(id) };
}

describe("a forgotten password", () => {
  test("is reset once by an emailed link that no outbox or table holds, and other devices are signed out", async () => {
    const { email, id, session, workspace } = await verifiedPerson();
    await unscoped().user.update({ where: { id }, data: { locale: "ar" } });
    await requestPasswordReset({ email: email.toUpperCase() }, somewhere());
    const token = await linkTo(email, "/forgot-password/");
    expect(await mail.smtp.mailTo(email)).toMatchObject({
      subject: "اختر كلمة مرور جديدة",
      from: { value: [{ name: "Back office" }] },
    });
    expect((await listEmailMessages.call(workspace.owner, {})).data).toEqual([]);
    expect(JSON.stringify(await unscoped().accountEmail.findMany())).not.toContain(token.split(".")[1]);
    expect(await findEmailedReset(`${token.split(".")[0]}.${"A".repeat(43)}`)).toBeNull();

    await resetByEmail(token, { password: FRESH });
    expect(await findSession(session.sessionId)).toBeNull();
    expect(await signInWithPassword({ email, password: FRESH })).toBeTruthy();
    await expect(resetByEmail(token, { password: PASSWORD })).rejects.toMatchObject({ code: "forbidden" });
  });

  test("gets the same answers, and the same limit, whether or not the address has an account", async () => {
    const withoutPassword = `${(await createTestWorkspace()).owner.id}@example.com`;
    const addresses = [(await verifiedPerson()).email, newEmail(), withoutPassword];
    const ask = (email, from = somewhere()) => requestPasswordReset({ email }, from).catch(({ code }) => code);
    for (const email of addresses) {
      expect(await Promise.all(Array.from({ length: 5 }, () => ask(email)))).toEqual(Array(5).fill(undefined));
      expect(await ask(email)).toBe("rate_limited");
    }
    expect(await unscoped().accountEmail.count({ where: { address: { in: addresses.slice(1) } } })).toBe(0);
    const network = somewhere();
    const answers = await Promise.all(Array.from({ length: 21 }, () => ask(newEmail(), network)));
    expect(answers.filter(Boolean)).toEqual(["rate_limited"]);
  });

  test("lets the address's owner choose among its claimants, and verifies none of them", async () => {
    const email = newEmail();
    const [mine, impostor, stranger] = [await claimant(email), await claimant(email), await verifiedPerson()];
    await requestPasswordReset({ email }, somewhere());
    const token = await linkTo(email, "/forgot-password/");
    for (const account of [undefined, stranger.id]) {
      await expect(resetByEmail(token, { password: FRESH, account })).rejects.toMatchObject({ code: "invalid" });
    }
    // A changed password ends the link for that account, and for no other.
    await changePassword(impostor.session, { current_password: PASSWORD, password: "the impostor's own" });
    expect((await findEmailedReset(token)).accounts).toMatchObject([{ id: mine.id }]);
    await resetByEmail(token, { password: FRESH });
    expect(await userOf(mine.id)).toMatchObject({ verified_at: null, confined_to_id: mine.workspace.id });
  });

  test("cannot be reset after an hour, and a message sent twice holds the same link", async () => {
    const { email } = await verifiedPerson();
    mail.smtp.refuse = (address) => (address === email ? 451 : 0);
    await requestPasswordReset({ email }, somewhere());
    const refused = () => mail.smtp.seen.find(({ envelope }) => envelope[0] === email);
    await expect.poll(refused, { timeout: 30_000 }).toBeDefined();
    const first = refused();
    mail.smtp.refuse = () => 0;
    const where = { address: email };
    const hasten = async () =>
      (
        await unscoped().accountEmail.updateMany({
          where: { ...where, tries: 1 },
          data: { next_attempt_at: new Date(0) },
        })
      ).count;
    await expect.poll(hasten, { timeout: 30_000 }).toBe(0);
    expect(await mail.smtp.mailTo(email)).toMatchObject({ messageId: first.messageId, html: first.html });

    const { expires_at } = await unscoped().accountEmail.findFirst({ where });
    expect(Math.ceil((expires_at - Date.now()) / 3_600_000)).toBe(1);
    await unscoped().accountEmail.updateMany({ where, data: { expires_at: new Date() } });
    expect(await findEmailedReset(await linkTo(email, "/forgot-password/"))).toBeNull();
  });
});

describe("an address check", () => {
  test("verifies an account, and shuts out whoever made it and chose its password", async () => {
    const email = newEmail();
    const { id, session } = await claimant(email);
    const inviters = await sessionOf(id);
    await unscoped().identity.create({ data: { issuer: "https://id.example", subject: id, user_id: id } });
    await requestAddressCheck(session);
    const token = await linkTo(email, "/check-address/");
    await expect(confirmAddress(token, session, { password: PASSWORD })).rejects.toThrow("other than your present one");
    expect(await confirmAddress(token, session, { password: FRESH })).toBe("verified");

    expect(await findSession(inviters.sessionId)).toBeNull();
    expect(await unscoped().identity.count({ where: { user_id: id } })).toBe(0);
    await expect(signInWithPassword({ email, password: PASSWORD })).rejects.toMatchObject({ code: "unauthorized" });
    const second = await invitation(email);
    expect(await joinSignedIn(second.token, await findSession(session.sessionId))).toMatchObject({
      slug: second.workspace.slug,
    });
    expect(await findAddressCheck(token, session)).toBeNull();
  });

  test("asked for by an impostor does nothing when the address's owner opens it", async () => {
    const owner = await verifiedPerson();
    const impostor = await claimant(owner.email);
    await requestAddressCheck(impostor.session);
    const token = await linkTo(owner.email, "/check-address/");
    expect(await findAddressCheck(token, owner.session)).toMatchObject({ step: "other_account" });
    await expect(confirmAddress(token, owner.session, {})).rejects.toMatchObject({ code: "forbidden" });
    expect(await findEmailedReset(token)).toBeNull();
    expect(await userOf(impostor.id)).toMatchObject({ verified_at: null });

    for (let asked = 1; asked < 5; asked++) await requestAddressCheck(impostor.session);
    await expect(requestAddressCheck(impostor.session)).rejects.toMatchObject({ code: "rate_limited" });
  });

  test("moves a second account's membership to the verified one, and gives its holder no way into that", async () => {
    const owner = await verifiedPerson();
    const second = await claimant(owner.email);
    const before = await userOf(owner.id);
    await requestAddressCheck(second.session);
    expect(await confirmAddress(await linkTo(owner.email, "/check-address/"), second.session, {})).toBe("merged");
    expect([await userOf(second.id), await findSession(second.session.sessionId)]).toEqual([null, null]);
    expect(await userOf(owner.id)).toEqual(before);
    expect(await unscoped().member.count({ where: { user_id: owner.id } })).toBe(2);
  });

  test("changes an address only after the password and the link, and tells the old address", async () => {
    const { email: old, id, session } = await verifiedPerson();
    const [mistyped, email] = [newEmail(), newEmail()];
    await expect(requestAddressChange(session, { email, current_password: "wrong" })).rejects.toThrow(
      "not your current password",
    );
    await requestPasswordReset({ email: old }, somewhere());
    const reset = await linkTo(old, "/forgot-password/");
    await requestAddressChange(session, { email: mistyped, current_password: PASSWORD });
    const withdrawn = await linkTo(mistyped, "/check-address/");
    await requestAddressChange(session, { email, current_password: PASSWORD });
    const token = await linkTo(email, "/check-address/");
    expect([await findAddressCheck(withdrawn, session), (await userOf(id)).email]).toEqual([null, old]);

    await confirmAddress(token, session, {});
    expect(await signInWithPassword({ email, password: PASSWORD })).toBeTruthy();
    expect((await mail.smtp.mailTo(old, 2)).subject).toContain("was changed");
    expect(await findEmailedReset(reset)).toBeNull();
  });

  test("says that an address is taken only to whoever reads its mail", async () => {
    const [person, holder] = [await verifiedPerson(), await verifiedPerson()];
    await requestAddressChange(person.session, { email: holder.email, current_password: PASSWORD });
    const token = await linkTo(holder.email, "/check-address/");
    await expect(confirmAddress(token, person.session, {})).rejects.toThrow("belongs to another verified account");
    expect(await userOf(person.id)).toMatchObject({ email: person.email });
  });
});
