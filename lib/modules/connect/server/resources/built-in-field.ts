import { type MessageKey, msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { ResourceField, ResourceFieldType } from "./resource";

type Words = Extract<MessageKey, `connect.words.${string}`> extends `connect.words.${infer Name}` ? Name : never;

export function word({ actor }: Context, name: Words): string {
  return translate(msg(`connect.words.${name}`), actor.locale);
}

/** A field of one of Tungsten's own resources, labelled from the catalogue by its name. */
export function builtInField(
  context: Context,
  name: Words,
  type: ResourceFieldType,
  rest: Partial<ResourceField> = {},
): ResourceField {
  return { name, label: word(context, name), type, ...rest };
}
