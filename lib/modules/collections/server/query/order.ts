import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { fieldTypes, findField, titleField } from "../../schema";
import { loadCollection, nameOf, type StoredCollection } from "../storage/collections";
import { type Path, resolvePath } from "./paths";

const TIMES = ["created_at", "updated_at", "deleted_at"] as const;

export interface Order {
  by: Path | (typeof TIMES)[number];
  descending: boolean;
}

/** Oldest first without a sort. A relation sorts by its records' titles. */
export async function orderFor(context: Context, collection: StoredCollection, sort?: string): Promise<Order> {
  const descending = Boolean(sort?.startsWith("-"));
  const name = sort?.replace(/^-/, "").trim();
  if (!name) return { by: "created_at", descending };
  const time = findField(collection, name)
    ? undefined
    : name === "id"
      ? "created_at"
      : TIMES.find((each) => each === name);
  if (time) return { by: time, descending };

  let path = await resolvePath(context, collection, name, "sort");
  if (path.field.type === "relation" && !path.via) {
    const owner = await loadCollection(context, path.field.collection ?? "");
    const field = titleField(owner, path.field.title_field);
    if (field) path = { field, owner, via: path.field };
  } else if (!fieldTypes[path.field.type].sortable) {
    throw invalidField("sort", msg("collections.errors.not_sortable", { field: nameOf(context, path.field) }));
  }
  return { by: path, descending };
}
