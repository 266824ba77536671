import type { Actor } from "@/lib/core/actor";
import { type Authority, can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { CUSTOM_FIELD_TARGETS, type Field, isPrivate } from "@/lib/modules/collections/schema";
import { customFields, loadCollections, mayReveal } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";

/** A field can name the roles that may reveal it, so a role with no more permissions may still see more. */
export async function fieldOpenOnlyTo(context: Context, wanted: Authority): Promise<Field | undefined> {
  const { actor } = context;
  // Whoever manages privacy could as well name their own role.
  if (can(actor, collectionPermissions.privacy)) return undefined;
  const reader: Actor = { ...actor, role: "owner", grants: null };
  const fields = (await loadCollections({ ...context, actor: reader })).flatMap((collection) => collection.fields);
  for (const target of CUSTOM_FIELD_TARGETS) fields.push(...(await customFields(context, target)));
  return fields
    .filter(isPrivate)
    .find((field) => mayReveal({ ...actor, ...wanted }, field) && !mayReveal(actor, field));
}
