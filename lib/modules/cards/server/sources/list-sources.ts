import { z } from "zod";
import { localise } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { loadCollections } from "@/lib/modules/collections/server";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { COLLECTION_SOURCE, sourceSchema } from "../../shared/source";
import { fixedSources } from "./open-source";

export const listCardSources = defineOperation({
  name: "card_sources.list",
  summary: "List what cards can be printed from.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-sources" },
  input: z.object({}),
  output: z.array(sourceSchema),
  async run(context) {
    const { actor, workspace } = context;
    const collections = can(actor, collectionPermissions.read) ? await loadCollections(context) : [];
    return [
      ...collections.map(({ key, name }) => ({
        source: COLLECTION_SOURCE,
        collection: key,
        name: localise(name, actor.locale, ...workspace.locales),
      })),
      ...fixedSources()
        .filter(({ permission }) => can(actor, permission))
        .map(({ key, label }) => ({ source: key, collection: null, name: translate(msg(label), actor.locale) })),
    ];
  },
});
