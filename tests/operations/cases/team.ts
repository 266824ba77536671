import { onTestFinished } from "vitest";
import { createApiKey, createInvitation, createRole, listMembers, setDomain } from "@/lib/modules/team/server";
import { accountSettings } from "@/lib/platform/auth/settings";
import { startDns } from "../../support/dns";

async function anEditor({ owner, member }) {
  const { id } = await member("editor");
  return { id: (await listMembers.call(owner, {})).data.find(({ user_id }) => user_id === id).id };
}

const aRole = async ({ owner }) => ({ id: (await createRole.call(owner, { name: "Desk", permissions: [] })).id });
const invitation = { email: "new@example.com", role: "editor" };

export const cases = {
  "workspace.update": () => ({ name: "Renamed" }),
  "workspace.delete": ({ slug }) => ({ confirm: slug }),
  "domain.set": () => ({ domain: "codes.example.test" }),
  "domain.verify": async ({ owner }) => {
    const dns = await startDns();
    onTestFinished(dns.stop);
    accountSettings().DNS_SERVERS = [dns.address];
    const { domain } = await setDomain.call(owner, { domain: "verified.example.test" });
    dns.records.set(domain.record_name, [domain.record_value]);
    return {};
  },
  "members.options": () => ({ field: "role" }),
  "members.get": anEditor,
  "members.update": async (workspace) => ({ ...(await anEditor(workspace)), role: "viewer" }),
  "members.transfer_ownership": anEditor,
  "members.remove": anEditor,
  "members.leave": async ({ member }) => void (await member("owner")),
  "invitations.create": () => invitation,
  "invitations.revoke": async ({ owner }) => ({ id: (await createInvitation.call(owner, invitation)).id }),
  "roles.create": () => ({ name: "Desk", permissions: ["members.read"] }),
  "roles.update": async (workspace) => ({ ...(await aRole(workspace)), name: "Front desk" }),
  "roles.delete": aRole,
  "api_keys.options": () => ({ field: "role" }),
  "api_keys.create": () => ({ name: "Game", role: "viewer" }),
  "api_keys.revoke": async ({ owner }) => ({ id: (await createApiKey.call(owner, { name: "A", role: "viewer" })).id }),
  "audit_events.options": () => ({ field: "action" }),
};
