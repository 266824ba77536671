import type { MessageKey } from "@/lib/core/messages";
import { accept, type FieldTypeDefinition, refuse } from "./definition";

/** Only the shape: the server checks that the id exists in this workspace. */
function idOf(problem: MessageKey): FieldTypeDefinition["parse"] {
  return (input) => {
    const id = typeof input === "object" && input && "id" in input ? input.id : input;
    return typeof id === "string" && /^\w{1,64}$/.test(id.trim()) ? accept(id.trim()) : refuse(problem);
  };
}

/** The id of a file in the media library. */
export const image: FieldTypeDefinition = {
  label: "collections.types.image",
  icon: "image",
  settings: [],
  comparison: null,
  sortable: false,
  searchable: false,
  parse: idOf("collections.value.no_image"),
  toText: String,
};

/** The id of a record in `field.collection`. */
export const relation: FieldTypeDefinition = {
  ...image,
  label: "collections.types.relation",
  icon: "link-2",
  settings: ["unique", "relation"],
  comparison: "exact",
  parse: idOf("collections.value.no_record"),
};
