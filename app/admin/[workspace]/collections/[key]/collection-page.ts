import type { Metadata } from "next";
import type { ReactNode } from "react";
import { adminPage } from "@/app/_server/page";
import { currentActor } from "@/app/_server/session";
import type { Actor } from "@/lib/core/actor";
import { found } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import type { Permission } from "@/lib/core/permissions";
import { type Collection, keySchema } from "@/lib/modules/collections/schema";
import { getCollection, getPrivacySettings, mayReveal } from "@/lib/modules/collections/server";

interface Params {
  key: string;
  id?: string;
}

interface CollectionScreen {
  actor: Actor;
  collection: Collection;
  /** The record's id, on a record's screens. */
  id: string;
  searchParams: Record<string, string | undefined>;
}

/** Sets of custom fields have keys that no collection can have, and their own screen. */
function read(actor: Actor, segment: string): Promise<Collection> {
  // Next leaves a segment percent-encoded.
  const key = keySchema.safeParse(new URLSearchParams(`key=${segment}`).get("key")).data;
  return getCollection.call(actor, { key: found(key) });
}

/** A screen below `/collections/{key}`. */
export function collectionPage(
  render: (screen: CollectionScreen) => Promise<ReactNode> | ReactNode,
  permission?: Permission,
): ReturnType<typeof adminPage<Params>> {
  return adminPage<Params>(
    async ({ actor, params, searchParams }) =>
      render({ actor, collection: await read(actor, params.key), id: params.id ?? "", searchParams }),
    { permission },
  );
}

/** Names the tab after the collection. The page itself says why when that cannot be read. */
export async function collectionMetadata({
  params,
}: {
  params: Promise<Params & { workspace: string }>;
}): Promise<Metadata> {
  const { workspace, key } = await params;
  const title = await currentActor(workspace)
    .then(async (actor) => localise((await read(actor, key)).name, actor.locale, ...actor.workspace.locales))
    .catch(() => undefined);
  return { title };
}

/** The ids of the fields that this person may sort and filter by. */
export async function openFields(actor: Actor, { fields }: Collection): Promise<string[]> {
  const settings = await getPrivacySettings.call(actor, {});
  return fields.filter((field) => mayReveal(actor, field, settings)).map(({ id }) => id);
}
