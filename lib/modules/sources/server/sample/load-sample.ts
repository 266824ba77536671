import type { Actor } from "@/lib/core/actor";
import { createCollection, findCollection } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { SAMPLE_URL } from "../../schema";
import { createSource } from "../define/save-source";
import { startSync } from "../syncs";

const KEY = "sample_subscriptions";
const SUBSCRIBERS = "sample_subscribers";
const description = "Sample data: these people and their subscriptions are invented.";

export function loadSample(actor: Actor): Promise<void> {
  return inWorkspace(actor, async (context) => {
    if ((await findCollection(context, KEY)) || (await findCollection(context, SUBSCRIBERS))) return;
    await createCollection.within(context, {
      key: SUBSCRIBERS,
      name: "Subscribers",
      description,
      icon: "contact",
      fields: [
        { key: "name", label: "Name" },
        { key: "email", label: "Email", type: "email" },
        { key: "photo", label: "Photo", type: "image" },
      ],
    });
    await createCollection.within(context, {
      key: KEY,
      name: "Subscriptions",
      description,
      icon: "cloud-download",
      fields: [
        { key: "plan", label: "Plan" },
        { key: "subscriber", label: "Subscriber", type: "relation", collection: SUBSCRIBERS },
        { key: "price", label: "Price", type: "decimal" },
        { key: "start_date", label: "Start date", type: "date" },
        { key: "active", label: "Active", type: "boolean" },
        { key: "note", label: "Note" },
      ],
    });
    const { id } = await createSource.within(context, {
      name: "Billing system (sample)",
      collection: KEY,
      url: SAMPLE_URL,
      items_path: "data",
      id_path: "id",
      pagination: { type: "next_url", path: "links.next", total_path: "meta.total" },
      mapping: {
        plan: "plan",
        subscriber: { path: "subscriber", mapping: { name: "name", email: "email" } },
        price: "price",
        start_date: "start_date",
        active: "active",
      },
    });
    await startSync.within(context, { id });
  });
}
