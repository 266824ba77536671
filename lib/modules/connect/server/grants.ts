import { z } from "zod";
import type { Permission } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import type { ConnectInstallation } from "@/lib/platform/db";
import { ACCESS_KINDS, type Grant, grantSchema } from "../schema";
import { discover, type Discovered, type OfferedField } from "./resources/discover";

/** Resources and fields are named by id, so that a new collection with an old one's key starts with nothing. */
const storedGrantsSchema = z.object({
  version: z.literal(1),
  resources: z.array(grantSchema.extend({ id: z.string() })),
});

export type StoredGrants = z.output<typeof storedGrantsSchema>;

export const NO_GRANT: Grant = { read: false, write: false, delete: false, actions: [], fields: null };
export const NO_GRANTS: StoredGrants = { version: 1, resources: [] };

/** The part of a resource that is open to the control plane. */
export interface Access {
  resource: Discovered;
  /** In the protocol's words: `read`, `create`, `update`, `delete` and `action:NAME`. */
  verbs: string[];
  fields: OfferedField[];
  /** Whether those fields were picked, rather than being all there are. */
  selected: boolean;
}

/** By resource id: the verbs, and the fields as `field:ID`, that the control plane left out of its reply. */
export type Declined = Record<string, string[]>;

export function storedGrants(installation: ConnectInstallation | null): StoredGrants {
  return installation ? storedGrantsSchema.parse(installation.grants) : NO_GRANTS;
}

export function grantOf({ resources }: StoredGrants, resource: Discovered): Grant {
  const { id: _id, ...grant } = resources.find(({ id }) => id === resource.id) ?? { id: "", ...NO_GRANT };
  return { ...grant, actions: grant.actions.filter((name) => Object.hasOwn(resource.actions ?? {}, name)) };
}

export function declinedOf(installation: ConnectInstallation | null, resource: Discovered): string[] {
  const declined = (installation?.declined ?? {}) as Declined;
  return Object.hasOwn(declined, resource.id) ? (declined[resource.id] ?? []) : [];
}

/** What someone must hold to hand the grant over. */
export function permissionsBehind(resource: Discovered, grant: Grant): Permission[] {
  return [
    ...ACCESS_KINDS.flatMap((kind) => (grant[kind] && resource[kind]?.permission) || []),
    ...grant.actions.flatMap((name) => resource.actions?.[name]?.permission ?? []),
  ];
}

function accessTo(resource: Discovered, grant: Grant): Access {
  const verbs = [
    ...(grant.read ? ["read"] : []),
    ...(grant.write && resource.write ? ["create", "update"] : []),
    ...(grant.delete && resource.delete ? ["delete"] : []),
    ...grant.actions.map((name) => `action:${name}`),
  ];
  const fields = resource.fields.filter(({ id }) => grant.fields?.includes(id) ?? true);
  return { resource, verbs, fields, selected: grant.fields !== null };
}

/** Every resource, with what an admin granted of it. This is what the control plane is told. */
export async function grantedAccess(context: Context, installation: ConnectInstallation): Promise<Access[]> {
  const grants = storedGrants(installation);
  return (await discover(context)).map((resource) => accessTo(resource, grantOf(grants, resource)));
}

/** The same, less what the control plane declined. Nothing that it says is ever added. */
export async function effectiveAccess(context: Context, installation: ConnectInstallation): Promise<Access[]> {
  return (await grantedAccess(context, installation)).map(({ resource, verbs, fields, selected }) => {
    const declined = declinedOf(installation, resource);
    const kept = fields.filter(({ id }) => !declined.includes(`field:${id}`));
    return {
      resource,
      verbs: verbs.filter((verb) => !declined.includes(verb)),
      fields: kept,
      selected: selected || kept.length < fields.length,
    };
  });
}

export function readableFields({ fields }: Access): OfferedField[] {
  return fields.filter(({ readable }) => readable !== false);
}

export function writableFields({ fields }: Access): OfferedField[] {
  return fields.filter(({ writable }) => writable);
}

export function filterableFields(access: Access): OfferedField[] {
  return readableFields(access).filter(({ masked, type }) => !masked && type !== "array" && type !== "json");
}
