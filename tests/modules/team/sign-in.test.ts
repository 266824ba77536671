import { beforeEach, describe, expect, test } from "vitest";
import { localPath } from "@/lib/core/account";
import { changePassword, resetPassword, securityOf } from "@/lib/platform/auth/account";
import { linkIdentity, unlinkIdentities, userOfIdentity } from "@/lib/platform/auth/identities";
import { passwordResetUrl } from "@/lib/platform/auth/operator";
import { hashPassword } from "@/lib/platform/auth/passwords";
import { findSession, listSessions, revokeOtherSessions } from "@/lib/platform/auth/sessions";
import { signInWithPassword } from "@/lib/platform/auth/sign-in";
import * as twoFactor from "@/lib/platform/auth/two-factor";
import { unscoped } from "@/lib/platform/db/client";
import { givePassword, joinByLink, newEmail, PASSWORD, sessionOf, tokenOf, totpCode } from "../../support/accounts";
import { createTestWorkspace } from "../../support/workspace";

const confirmed = { current_password: PASSWORD };
let owner, email, session;

const signIn = (password = PASSWORD, address = "192.0.2.1") => signInWithPassword({ email, password }, { address });
const refusal = (attempt) => attempt.then(() => "accepted").catch((error) => error.code);
const times = (count, attempt) => Promise.all(Array.from({ length: count }, () => refusal(attempt())));

beforeEach(async () => {
  ({ owner } = await createTestWorkspace());
  email = await givePassword(owner);
  session = await sessionOf(owner.id);
});

describe("passwords", () => {
  test("a person signs in whatever the case of their address, against an argon2id hash", async () => {
    const id = await signInWithPassword({ email: ` ${email.toUpperCase()} `, password: PASSWORD });
    expect((await findSession(id)).user.id).toBe(owner.id);
    expect((await unscoped().user.findUnique({ where: { id: owner.id } })).password_hash).toMatch(/^\$argon2id\$/);
  });

  test("a wrong password and an unknown address get the same answer", async () => {
    const unknown = await signInWithPassword({ email: "nobody@example.com", password: PASSWORD }).catch(String);
    expect(await signIn("not the password").catch(String)).toBe(unknown);
  });

  test("guesses are limited even when sent at once, without locking out another network", async () => {
    const answers = await times(14, () => signIn("not the password"));
    expect(answers.filter((code) => code === "unauthorized")).toHaveLength(10);
    await expect(signIn()).rejects.toThrow(/Try again in 15 minutes/);
    expect(await refusal(signIn(PASSWORD, "192.0.2.2"))).toBe("accepted");
  });

  test("right passwords are not counted, and do not clear the count of wrong ones", async () => {
    await times(9, () => signIn("not the password"));
    for (let round = 0; round < 3; round++) await signIn();
    expect(await refusal(signIn("not the password"))).toBe("unauthorized");
    expect(await refusal(signIn("not the password"))).toBe("rate_limited");
  });

  test("each password of an invited account is a guess at the address, and its limit does not say if another has it", async () => {
    for (const address of [email, newEmail()]) {
      email = address;
      const id = await joinByLink((await createTestWorkspace()).owner, email, { password: "a guess, number 1" });
      const guess = async (number) => {
        const password = `a guess, number ${number}`;
        const password_hash = await hashPassword(password, email, id);
        await unscoped().user.update({ where: { id }, data: { password_hash } });
        return refusal(signIn(password));
      };
      // The same one again tries nothing new, so it is free.
      for (const number of [1, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]) expect(await guess(number)).toBe("accepted");
      expect(await guess(11)).toBe("rate_limited");
      expect(await refusal(signIn("a guess, number 11", "192.0.2.2"))).toBe("accepted");
    }
  });

  test("an impostor's account does not make the owner's own sign-ins count", async () => {
    await joinByLink((await createTestWorkspace()).owner, email, { password: "another account here" });
    for (let round = 0; round < 11; round++) expect(await refusal(signIn())).toBe("accepted");
  });

  test("changing a password needs the old one, and signs out every other device", async () => {
    const other = await signIn();
    const password = "cafe\u0301 on the corner";
    await expect(changePassword(session, { current_password: "wrong", password })).rejects.toThrow(/not your current/);
    await changePassword(session, { ...confirmed, password });
    expect([await findSession(other), await findSession(session.sessionId)]).toEqual([null, session]);
    expect(await refusal(signIn())).toBe("unauthorized");
    expect(await refusal(signIn(password.normalize("NFC")))).toBe("accepted");
  });

  test("the operator's reset link works once, and shuts out whoever had got in", async () => {
    const provider = { issuer: "https://id.example.test", subject: owner.id };
    await linkIdentity(session, provider);
    const token = tokenOf(await passwordResetUrl(email));
    await resetPassword(token, { password: "a fresh start today" });
    expect([await findSession(session.sessionId), await userOfIdentity(provider)]).toEqual([null, null]);
    expect(await refusal(signIn("a fresh start today"))).toBe("accepted");
    expect(await refusal(resetPassword(token, { password: "and a second time" }))).toBe("forbidden");
  });

  test("a reset link expires", async () => {
    const token = tokenOf(await passwordResetUrl(email));
    await unscoped().user.update({ where: { id: owner.id }, data: { reset_expires_at: new Date(Date.now() - 1) } });
    expect(await refusal(resetPassword(token, { password: "a fresh start today" }))).toBe("forbidden");
  });
});

describe("sessions", () => {
  test("a person lists and revokes their own, and nobody else's", async () => {
    const [laptop, stranger] = [await signIn(), await sessionOf((await createTestWorkspace()).owner.id)];
    await revokeOtherSessions(stranger, laptop);
    expect(await listSessions(session)).toHaveLength(2);
    await revokeOtherSessions(session, laptop);
    expect(await listSessions(session)).toMatchObject([{ id: session.sessionId }]);
    expect(await findSession(laptop)).toBeNull();
  });

  test("an expired one opens nothing", async () => {
    await unscoped().session.update({ where: { id: session.sessionId }, data: { expires_at: new Date(0) } });
    expect(await findSession(session.sessionId)).toBeNull();
  });

  test("signing in leads only to pages of this site", () => {
    expect(localPath("/admin/hill/media?page=2")).toBe("/admin/hill/media?page=2");
    for (const next of [
      "//example.test",
      "/.//elsewhere.example",
      "/\\example.test",
      "https://example.test",
      "/\t/example.test",
      ["/a"],
      null,
    ]) {
      expect(localPath(next)).toBe("/admin");
    }
  });
});

describe("two-factor sign-in", () => {
  let secret, first, recovery;
  const withCode = async (code) => twoFactor.signInWithCode(await signIn(), { code });

  beforeEach(async () => {
    ({ secret } = await twoFactor.beginTwoFactor(session, confirmed));
    first = totpCode(secret);
    recovery = await twoFactor.enableTwoFactor(session, { code: first });
  });

  test("the password alone opens nothing", async () => {
    const id = await signIn();
    expect(await findSession(id)).toBeNull();
    expect(await refusal(twoFactor.signInWithCode(id, { code: totpCode(secret, 5) }))).toBe("invalid");
    await twoFactor.signInWithCode(id, { code: totpCode(secret, 1).replace(/^.../, "$& ") });
    expect((await findSession(id)).user.id).toBe(owner.id);
  });

  test("no code works twice, not even in a race", async () => {
    await expect(withCode(first)).rejects.toThrow(/already been used/);
    for (const code of [totpCode(secret, 1), recovery[0].toUpperCase()]) {
      expect((await times(3, () => withCode(code))).sort()).toEqual(["accepted", "invalid", "invalid"]);
    }
    expect((await securityOf(session)).recoveryCodesLeft).toBe(9);
  });

  test("guesses at the code are limited across sessions", async () => {
    await times(10, () => withCode("not-a-code"));
    expect(await refusal(withCode(recovery[0]))).toBe("rate_limited");
  });

  test("new recovery codes replace the old, and neither they nor the secret are stored readably", async () => {
    const [fresh] = await twoFactor.replaceRecoveryCodes(session, confirmed);
    const stored = JSON.stringify(await unscoped().user.findUnique({ where: { id: owner.id } }));
    for (const text of [secret, fresh, fresh.replaceAll("-", "")]) expect(stored).not.toContain(text);
    expect([await refusal(withCode(recovery[0])), await refusal(withCode(fresh))]).toEqual(["invalid", "accepted"]);
  });

  test("turning it off or replacing its secret needs more than an open browser", async () => {
    expect(await refusal(twoFactor.disableTwoFactor(session, {}))).toBe("invalid");
    expect(await refusal(twoFactor.beginTwoFactor(session, confirmed))).toBe("forbidden");
    await twoFactor.disableTwoFactor(session, confirmed);
    expect(await findSession(await signIn())).not.toBeNull();
  });

  test("a password reset leaves it on unless the operator says otherwise", async () => {
    await resetPassword(tokenOf(await passwordResetUrl(email)), { password: PASSWORD });
    expect(await findSession(await signIn())).toBeNull();
    await passwordResetUrl(email, { removeTwoFactor: true });
    expect(await findSession(await signIn())).not.toBeNull();
  });
});

test("a provider's account links to one person, who cannot unlink their only way in", async () => {
  const provider = { issuer: "https://id.example.test", subject: "shared" };
  const passwordless = await sessionOf((await createTestWorkspace()).owner.id);
  expect([await linkIdentity(passwordless, provider), await linkIdentity(session, provider)]).toEqual([true, false]);
  await expect(unlinkIdentities(passwordless, {})).rejects.toThrow(/Set a password first/);
  expect(await userOfIdentity({ ...provider, issuer: "https://other.example.test" })).toBeNull();
});
