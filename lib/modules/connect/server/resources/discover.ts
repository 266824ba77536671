import type { LocalisedText } from "@/lib/core/localised";
import type { Context } from "@/lib/platform/context";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { customResources } from "../custom";
import { isSecretKey, isSecretName } from "../protocol/sensitive";
import { campaignResources } from "./campaigns";
import { collectionResources } from "./collections";
import { eventResources } from "./events";
import { pageResources } from "./pages";
import type { Resource, ResourceField, ResourceSource } from "./resource";

export type OfferedField = ResourceField & { id: string };

/** A resource with nothing in it that may not be offered. */
export interface Discovered extends Resource {
  id: string;
  fields: OfferedField[];
  withheld: ResourceField[];
}

const BUILT_IN: ResourceSource[] = [campaignResources, pageResources, eventResources];

/** The label counts too: a column headed "Password" is one, whatever its key. */
function looksSecret(name: string, label: LocalisedText): boolean {
  return [name, ...(typeof label === "string" ? [label] : Object.values(label))].some(isSecretName);
}

function screen(resource: Resource): Discovered {
  const isWithheld = ({ name, label }: ResourceField): boolean => name === "id" || looksSecret(name, label);
  return {
    ...resource,
    id: resource.id ?? resource.slug,
    fields: resource.fields.filter((field) => !isWithheld(field)).map((field) => ({ id: field.name, ...field })),
    withheld: resource.fields.filter(isWithheld),
    actions: Object.fromEntries(Object.entries(resource.actions ?? {}).filter(([name]) => !isSecretKey(name))),
  };
}

/** Everything that could be granted in the workspace, whoever asks. */
export async function discover(context: Context): Promise<Discovered[]> {
  const system = { ...context, actor: { ...systemActor(context.workspace), locale: context.actor.locale } };
  const declared = new Map<string, Resource>();
  for (const source of [...BUILT_IN, ...customResources]) {
    for (const resource of typeof source === "function" ? await source(system) : [source]) {
      declared.set(resource.slug, resource);
    }
  }
  // No collection's key begins with an underscore, so one keyed `events` cannot clash as `_events`.
  const collections = (await collectionResources(system)).map((resource) =>
    declared.has(resource.slug) ? { ...resource, slug: `_${resource.slug}` } : resource,
  );
  return [...collections, ...declared.values()].filter(({ slug }) => !isSecretKey(slug)).map(screen);
}
