import { z } from "zod";
import { AppError, found, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { lookUpProofs, releaseDomain } from "@/lib/platform/directory/domains";
import { forgetDomains } from "@/lib/platform/directory/workspaces";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import { randomToken } from "@/lib/platform/secrets";
import { teamManifest } from "../manifest";
import { domainDraftSchema, workspaceSchema } from "../schema";
import { readWorkspace } from "./get-workspace";
import { lockTeam } from "./member-rows";

const permission = teamManifest.permissions.manageWorkspace;

export const setDomain = defineOperation({
  name: "domain.set",
  summary: "Claim a custom domain, and get the TXT record that will prove it.",
  permission,
  route: { method: "PUT", path: "/workspace/domain" },
  input: domainDraftSchema,
  output: workspaceSchema,
  async run(context, { domain }) {
    if ([env().APP_URL, env().PUBLIC_URL].some((url) => new URL(url).hostname === domain)) {
      throw invalidField("domain", msg("team.errors.own_host"));
    }
    const { id, domain: before } = await readWorkspace(context);
    if (before?.name !== domain) {
      const data = { domain, domain_token: randomToken(18), domain_verified_at: null };
      await context.db.workspace.update({ where: { id }, data });
    }
    context.audit({ label: domain, before: { domain: before?.name }, after: { domain } });
    context.afterCommit(forgetDomains);
    return readWorkspace(context);
  },
});

export const verifyDomain = defineOperation({
  name: "domain.verify",
  summary: "Look for the TXT record, and start serving the custom domain if it is there.",
  permission,
  route: { method: "POST", path: "/workspace/domain/verify" },
  input: z.object({}),
  output: workspaceSchema,
  async prepare(actor) {
    const claim = found((await inWorkspace(actor, readWorkspace)).domain, msg("team.errors.no_domain"));
    const proofs = await lookUpProofs(claim.record_name);
    if (!proofs.includes(claim.record_value)) {
      const reason = proofs.length ? "team.errors.wrong_record" : "team.errors.no_record";
      throw new AppError("invalid", msg(reason, { name: claim.record_name }));
    }
    await releaseDomain(claim.name, actor.workspace.id, proofs);
    return claim;
  },
  async run(context, _input, proved) {
    await lockTeam(context);
    const { id, domain } = await readWorkspace(context);
    if (domain?.record_value !== proved.record_value) throw new AppError("conflict", msg("team.errors.domain_changed"));
    await context.db.workspace.update({ where: { id }, data: { domain_verified_at: new Date() } });
    context.audit({ label: proved.name });
    context.afterCommit(forgetDomains);
    return readWorkspace(context);
  },
});

export const removeDomain = defineOperation({
  name: "domain.remove",
  summary: "Stop using the custom domain.",
  permission,
  route: { method: "DELETE", path: "/workspace/domain" },
  input: z.object({}),
  output: workspaceSchema,
  async run(context) {
    const { id, domain } = await readWorkspace(context);
    const data = { domain: null, domain_token: null, domain_verified_at: null };
    await context.db.workspace.update({ where: { id }, data });
    context.audit({ label: domain?.name, before: { domain: domain?.name } });
    context.afterCommit(forgetDomains);
    return readWorkspace(context);
  },
});
