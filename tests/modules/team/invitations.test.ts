import { beforeEach, expect, test } from "vitest";
import { createApiKey, listInvitations, listMembers, removeMember, revokeInvitation } from "@/lib/modules/team/server";
import { getListSetup, saveView } from "@/lib/modules/views/server";
import { resetPassword } from "@/lib/platform/auth/account";
import { findInvitation, joinSignedIn, joinWithPassword } from "@/lib/platform/auth/invitations";
import { createWorkspace, passwordResetUrl, verifyAddress } from "@/lib/platform/auth/operator";
import { findSession } from "@/lib/platform/auth/sessions";
import { signInWithPassword } from "@/lib/platform/auth/sign-in";
import { createOwnWorkspace } from "@/lib/platform/auth/sign-up";
import { unscoped } from "@/lib/platform/db/client";
import { actorForMember } from "@/lib/platform/directory/actors";
import { workspacesOf } from "@/lib/platform/directory/workspaces";
import { givePassword, invite, joinByLink, newEmail, PASSWORD, sessionOf, tokenOf } from "../../support/accounts";
import { createTestWorkspace } from "../../support/workspace";

const newcomer = { name: "Noor", password: PASSWORD };
const FRESH = "known to nobody else";
let school, club, email;

const slugsOf = async (userId) => (await workspacesOf(userId)).map(({ slug }) => slug);
const signedInAs = async (password, account?) =>
  (await findSession(await signInWithPassword({ email, password, account }))).user.id;
const verifyAndReset = async (options) =>
  resetPassword(tokenOf((await verifyAddress(email, options)).reset_url), { password: FRESH });

beforeEach(async () => {
  [school, club] = [await createTestWorkspace({ name: "School" }), await createTestWorkspace({ name: "Club" })];
  email = newEmail();
});

test("a link lets one person in, with the role that was chosen", async () => {
  const token = await invite(school.owner, email.toUpperCase(), "viewer");
  const results = await Promise.allSettled([joinWithPassword(token, newcomer), joinWithPassword(token, newcomer)]);
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const { data } = await listMembers.call(school.owner, { search: email });
  expect(data).toMatchObject([{ email, name: "Noor", role: "viewer", verified: false }]);
  await expect(invite(school.owner, email)).rejects.toThrow(/already a member/);
});

test("a link stops working when it is replaced, withdrawn or out of date", async () => {
  const [replaced, withdrawn] = [await invite(school.owner, email), await invite(school.owner, email)];
  expect(await findInvitation(withdrawn)).not.toBeNull();
  await revokeInvitation.call(school.owner, (await listInvitations.call(school.owner, {})).data[0]);
  const old = await invite(school.owner, email);
  await unscoped().invitation.updateMany({ where: { email }, data: { expires_at: new Date(Date.now() - 1) } });
  for (const token of [replaced, withdrawn, old])
    await expect(joinWithPassword(token, newcomer)).rejects.toThrow(/expired/);
});

test("an inviter who uses the link gets nothing of the address's real owner", async () => {
  email = await givePassword(school.owner);
  const impostor = await joinByLink(club.owner, email, { password: "chosen by the inviter" });
  expect(await signedInAs("chosen by the inviter")).toBe(impostor);
  expect(await slugsOf(impostor)).toEqual([club.slug]);
  expect(await signedInAs(PASSWORD)).toBe(school.owner.id);
  expect(await slugsOf(school.owner.id)).toEqual([school.slug]);
});

test("an unverified account stays inside the workspace that invited it", async () => {
  const session = await sessionOf(await joinByLink(school.owner, email, { role: "owner" }));
  const token = await invite(club.owner, email);
  await expect(joinSignedIn(token, session)).rejects.toThrow(/not been verified/);
  await expect(createOwnWorkspace(session, { workspace_name: "A", slug: "a" })).rejects.toThrow(/not been verified/);
  const planted = { id: "mem_planted", workspace_id: club.id, user_id: session.user.id, role: "viewer" };
  await expect(unscoped().member.create({ data: planted })).rejects.toThrow(/cannot join a second workspace/);
  expect(await findInvitation(token)).not.toBeNull();
});

test("accounts that got there first cannot block the real owner, or make signing in cost more", async () => {
  for (const { owner } of [club, await createTestWorkspace()]) await joinByLink(owner, email, { password: owner.id });
  const real = await joinByLink(school.owner, email);
  await verifyAndReset({ workspace: school.slug });
  expect(await signedInAs(FRESH)).toBe(real);
  expect(await slugsOf(real)).toEqual([school.slug]);
  const claimants = await unscoped().user.findMany({ where: { email } });
  expect(new Set(claimants.map(({ password_hash }) => password_hash.split("$")[4])).size).toBe(1);
});

test("whoever chose an account's password is shut out when the operator verifies it", async () => {
  const userId = await joinByLink(school.owner, email);
  const { sessionId } = await sessionOf(userId);
  await unscoped().identity.create({ data: { issuer: "https://id.example.org", subject: email, user_id: userId } });
  const token = tokenOf((await verifyAddress(email)).reset_url);
  expect(await findSession(sessionId)).toBeNull();
  expect(await unscoped().identity.count({ where: { user_id: userId } })).toBe(0);
  await expect(signedInAs(PASSWORD)).rejects.toMatchObject({ code: "unauthorized" });
  await expect(resetPassword(token, { password: PASSWORD })).rejects.toThrow(/Someone else may know/);
  await resetPassword(token, { password: FRESH });
  expect(await signedInAs(FRESH)).toBe(userId);
  expect(await verifyAddress(email)).toEqual({ outcome: "already_verified" });
  expect(await signedInAs(FRESH)).toBe(userId);
});

test("a sign-in that is under way when its password is replaced leaves no session", async () => {
  const id = await joinByLink(school.owner, email);
  let signingIn;
  await unscoped().$transaction(
    async (db) => {
      await db.user.update({ where: { id }, data: { password_hash: null } });
      signingIn = signedInAs(PASSWORD).catch((error) => error.code);
      await expect.poll(() => unscoped().session.count({ where: { user_id: id } }), { timeout: 30_000 }).toBe(1);
    },
    { timeout: 60_000 },
  );
  expect(await signingIn).toBe("unauthorized");
  expect(await unscoped().session.count({ where: { user_id: id } })).toBe(0);
});

test("the operator's invitation makes a new account, and never verifies one that an inviter made", async () => {
  const session = await sessionOf(await joinByLink(school.owner, email));
  const token = tokenOf((await createWorkspace({ slug: "three", owner: email })).invite_url);
  await expect(joinSignedIn(token, session)).rejects.toThrow(/not been verified/);
  await joinWithPassword(token, { name: "Noor", password: FRESH });
  expect(await slugsOf(await signedInAs(FRESH))).toEqual(["three"]);
  expect(await slugsOf(await signedInAs(PASSWORD))).toEqual([school.slug]);
});

test("a verified person joins more workspaces with the one account, but only under their own address", async () => {
  const userId = await joinByLink(school.owner, email);
  await verifyAddress(email);
  const session = await sessionOf(userId);
  await expect(joinSignedIn(await invite(club.owner, newEmail()), session)).rejects.toThrow(/this invitation is for/);
  await joinSignedIn(await invite(club.owner, email), session);
  expect(await slugsOf(userId)).toEqual([school.slug, club.slug]);
  await expect(createOwnWorkspace(session, { workspace_name: "A", slug: "a" })).rejects.toThrow(/own a workspace/);
});

test("someone with one password for two accounts is asked which to open", async () => {
  const ids = [await joinByLink(school.owner, email), await joinByLink(club.owner, email)];
  const refusal = await signedInAs(PASSWORD, school.owner.id).catch((error) => error.toFailure());
  expect(refusal.details).toEqual([
    { id: ids[0], workspaces: ["School"] },
    { id: ids[1], workspaces: ["Club"] },
  ]);
  expect(await signedInAs(PASSWORD, ids[1])).toBe(ids[1]);
});

test("the operator must say which claimant is meant, and can join a person's two accounts", async () => {
  const first = await joinByLink(school.owner, email);
  const second = await actorForMember(await joinByLink(club.owner, email, { role: "admin" }), club.slug);
  await createApiKey.call(second, { name: "Theirs", role: "viewer" });
  await saveView.call(second, { list: "members", name: "Mine", state: {} });
  await expect(verifyAddress(email)).rejects.toThrow(`${school.slug}`);
  await expect(passwordResetUrl(email)).rejects.toThrow(/--workspace/);
  await verifyAndReset({ workspace: school.slug });
  expect(await verifyAddress(email, { workspace: club.slug })).toEqual({ outcome: "merged" });
  expect(await slugsOf(first)).toEqual([school.slug, club.slug]);
  expect(await signedInAs(FRESH)).toBe(first);
  expect((await listMembers.call(club.owner, { search: email })).data).toMatchObject([{ key_count: 1 }]);
  const { views } = await getListSetup.call(await actorForMember(first, club.slug), { list: "members" });
  expect(views).toMatchObject([{ name: "Mine" }]);
});

test("the operator's own invitation vouches for the address, and never replaces its account", async () => {
  const link = async (slug) => tokenOf((await createWorkspace({ slug, owner: email })).invite_url);
  const session = await sessionOf((await joinWithPassword(await link("one"), newcomer)).userId);
  expect(session.user.verified).toBe(true);
  const second = await link("two");
  await expect(joinWithPassword(second, newcomer)).rejects.toThrow(/already has an account/);
  await joinSignedIn(second, session);
  expect(await workspacesOf(session.user.id)).toMatchObject([{ role: "owner" }, { role: "owner" }]);
});

test("removing an unverified member deletes the account, so the address can be invited afresh", async () => {
  const session = await sessionOf(await joinByLink(school.owner, email));
  await removeMember.call(school.owner, (await listMembers.call(school.owner, { search: email })).data[0]);
  expect(await findSession(session.sessionId)).toBeNull();
  expect(await joinByLink(school.owner, email)).not.toBe(session.user.id);
});
