import { z } from "zod";
import { found, invalidField } from "@/lib/core/errors";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { authorise, type Context } from "@/lib/platform/context";
import type { ConnectInstallation } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { connectPermissions } from "../manifest";
import { ACCESS_KINDS, type Grant, grantChangeSchema, type OfferedResource, resourceSchema } from "../schema";
import { declinedOf, grantOf, permissionsBehind, storedGrants } from "./grants";
import { findInstallation, isConnected, lockInstallation, saveInstallation } from "./installation";
import { discover, type Discovered } from "./resources/discover";
import { syncJob } from "./sync";

function present({ actor }: Context, installation: ConnectInstallation | null, resource: Discovered): OfferedResource {
  const words = (text?: LocalisedText): string => localise(text, actor.locale, ...actor.workspace.locales);
  const grant = grantOf(storedGrants(installation), resource);
  const picked = grant.fields && resource.fields.filter(({ id }) => grant.fields?.includes(id));
  return {
    resource: resource.slug,
    label: words(resource.label),
    icon: resource.icon ?? "database",
    supports: ACCESS_KINDS.filter((kind) => resource[kind]),
    fields: resource.fields.map(({ name, label, writable = false, masked = false }) => ({
      name,
      label: words(label),
      writable,
      masked,
    })),
    withheld: resource.withheld.map(({ label }) => words(label)),
    actions: Object.entries(resource.actions ?? {}).map(([name, { label, description }]) => ({
      name,
      label: words(label),
      description: words(description),
    })),
    grant: { ...grant, fields: picked && picked.map(({ name }) => name) },
    narrowed: declinedOf(installation, resource).length > 0,
  };
}

function applyChange(resource: Discovered, before: Grant, change: Partial<Grant>): Grant {
  const refuse = (input: string, name: string): never => {
    throw invalidField(input, msg("connect.errors.not_offered", { name }));
  };
  for (const kind of ACCESS_KINDS) if (change[kind] && !resource[kind]) refuse(kind, kind);
  for (const name of change.actions ?? []) if (!Object.hasOwn(resource.actions ?? {}, name)) refuse("actions", name);
  const idOf = (name: string): string =>
    resource.fields.find((field) => field.name === name)?.id ?? refuse("fields", name);
  return {
    read: change.read ?? before.read,
    write: change.write ?? before.write,
    delete: change.delete ?? before.delete,
    actions: [...new Set(change.actions ?? before.actions)],
    fields: change.fields === undefined ? before.fields : change.fields && [...new Set(change.fields.map(idOf))],
  };
}

/** The part of the grant that opens something new. Anyone who manages Connect may take access away. */
function widening(before: Grant, after: Grant): Grant {
  const known = before.fields;
  if (known && (after.fields?.some((id) => !known.includes(id)) ?? true)) return after;
  return {
    ...after,
    ...Object.fromEntries(ACCESS_KINDS.map((kind) => [kind, after[kind] && !before[kind]])),
    actions: after.actions.filter((name) => !before.actions.includes(name)),
  };
}

export const listResources = defineOperation({
  name: "connect_grants.list",
  summary: "List what the control plane could be given access to, with what it has been granted.",
  permission: connectPermissions.manage,
  route: { method: "GET", path: "/connect/resources" },
  input: z.object({}),
  output: z.array(resourceSchema),
  async run(context) {
    const installation = await findInstallation(context);
    return (await discover(context)).map((resource) => present(context, installation, resource));
  },
});

export const updateGrant = defineOperation({
  name: "connect_grants.update",
  summary: "Grant or withdraw access to a resource. It holds at once, and nobody can grant more than they may do.",
  permission: connectPermissions.manage,
  route: { method: "PATCH", path: "/connect/resources/{resource}" },
  input: grantChangeSchema,
  output: resourceSchema,
  async run(context, { resource: slug, ...change }) {
    const installation = await lockInstallation(context);
    const resource = found((await discover(context)).find((each) => each.slug === slug));
    const stored = storedGrants(installation);
    const before = grantOf(stored, resource);
    const after = applyChange(resource, before, change);
    for (const needed of permissionsBehind(resource, widening(before, after))) authorise(context.actor, needed);

    const others = stored.resources.filter(({ id }) => id !== resource.id);
    const grants = { ...stored, resources: [...others, { id: resource.id, ...after }] };
    await saveInstallation(context, { grants });
    if (isConnected(installation)) await enqueue(context, syncJob, {});
    const was = present(context, installation, resource);
    const now = present(context, { ...installation, grants }, resource);
    context.audit({ target_id: resource.id, label: now.label, before: was.grant, after: now.grant });
    return now;
  },
});
