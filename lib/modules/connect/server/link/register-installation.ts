import { z } from "zod";
import type { Actor, Workspace } from "@/lib/core/actor";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { type ConnectInstallation, Prisma } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import { encrypt, hashToken } from "@/lib/platform/secrets";
import { controlPlaneResources } from "../capabilities";
import { type Access, type Declined, grantedAccess } from "../grants";
import { serversNow } from "../installation";
import { servers, siteUrl } from "../settings";
import { postJson } from "./post-json";

const INSTALLATIONS_PATH = "/api/connect-filament/installations";

const remark = z
  .union([z.string().max(320), z.number().transform(String)])
  .nullish()
  .catch(null);
const replySchema = z.object({
  server_signing_key: z.string().trim().min(1).max(4096),
  installation_id: remark,
  account: z.object({ email: remark }).nullish().catch(null),
  embed: z.object({ status: remark }).nullish().catch(null),
  allowed_resources: z.array(z.string()).nullish(),
  // PHP writes an empty map as a list.
  resource_permissions: z
    .union([z.record(z.string(), z.array(z.string())), z.tuple([]).transform(() => ({}))])
    .nullish(),
});

function registration(installation: ConnectInstallation, workspace: Workspace, resources: unknown): object {
  const site_url = siteUrl(workspace, installation.public_url);
  return {
    installation_public_id: installation.id,
    site_url,
    api_base_url: `${installation.app_url ?? env().APP_URL}/api/tropikal-connect`,
    embed_base_url: `${site_url}/tropikal-connect`,
    resources,
  };
}

/** What the control plane should know, and a digest that changes whenever that does. */
export async function readOffer(
  actor: Actor,
  installation: ConnectInstallation,
): Promise<{ offered: Access[]; digest: string }> {
  const { workspace } = actor;
  const reader = { ...actor, locale: DEFAULT_LOCALE };
  const offered = await inWorkspace(reader, (context) => grantedAccess(context, installation));
  const timeless = registration(installation, workspace, controlPlaneResources(offered, workspace, null));
  return { offered, digest: hashToken(JSON.stringify(timeless)) };
}

/** Starts from what was offered and only takes away, so nothing in the reply can widen a grant. */
function declinedIn(reply: z.output<typeof replySchema>, offered: Access[]): Declined {
  const permissions = reply.resource_permissions && new Map(Object.entries<string[]>(reply.resource_permissions));
  const entries = offered.map(({ resource: { id, slug }, verbs, fields }): [string, string[]] => {
    if (reply.allowed_resources && !reply.allowed_resources.includes(slug)) return [id, verbs];
    if (!permissions) return [id, []];
    const kept = (permissions.get(slug) ?? []).flatMap((name) => (name === "write" ? ["create", "update"] : name));
    const picks = verbs.length > 0 && kept.some((name) => name === "fields:selected" || name.startsWith("field:"));
    const dropped = picks ? fields.filter(({ name }) => !kept.includes(`field:${name}`)) : [];
    return [id, [...verbs.filter((verb) => !kept.includes(verb)), ...dropped.map((field) => `field:${field.id}`)]];
  });
  return Object.fromEntries(entries.filter(([, declined]) => declined.length));
}

/** Tells the control plane what is granted, and returns what to save from its reply. */
export async function registerInstallation(
  actor: Actor,
  installation: ConnectInstallation,
  accessToken: string,
): Promise<Prisma.ConnectInstallationUpdateManyMutationInput> {
  const { offered, digest } = await readOffer(actor, installation);
  const resources = controlPlaneResources(offered, actor.workspace, installation.synced_at);
  const payload = registration(installation, actor.workspace, resources);
  const reply = await postJson(`${servers().controlPlane}${INSTALLATIONS_PATH}`, payload, replySchema, accessToken);
  return {
    signing_key: encrypt(reply.server_signing_key),
    servers: serversNow(),
    app_url: installation.app_url,
    public_url: installation.public_url,
    declined: declinedIn(reply, offered),
    remote_id: reply.installation_id ?? null,
    account_email: reply.account?.email || null,
    embed_status: reply.embed?.status ?? null,
    synced_at: new Date(),
    synced_digest: digest,
    sync_error: Prisma.DbNull,
  };
}

export async function unregisterInstallation(
  { workspace }: Actor,
  installation: ConnectInstallation,
  accessToken: string,
): Promise<void> {
  const payload = { installation_public_id: installation.id, site_url: siteUrl(workspace, installation.public_url) };
  await postJson(`${servers().controlPlane}${INSTALLATIONS_PATH}/disconnect`, payload, z.unknown(), accessToken);
}
