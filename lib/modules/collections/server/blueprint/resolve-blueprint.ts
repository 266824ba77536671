import type { FieldProblems } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { type Message, msg } from "@/lib/core/messages";
import { BUILT_IN_ROLES } from "@/lib/core/permissions";
import { invalidFields } from "@/lib/core/validation";
import { blockSets } from "@/lib/modules/blocks/schema";
import { authorise, type Context } from "@/lib/platform/context";
import { collectionPermissions } from "../../manifest";
import {
  type Blueprint,
  type BlueprintDraft,
  checkValue,
  diffFields,
  type Field,
  type FieldDraft,
  type FieldSetting,
  fieldTypes,
  findField,
  isBlank,
  isPrivate,
  withoutRules,
} from "../../schema";
import { findPermission } from "../privacy/access";
import { revealRules } from "../privacy/extensions";
import { findCollection, isCustomSet } from "../storage/collections";

type Complain = (property: string, problem: Message) => void;

/** The collection as it is before the draft. `earlier` holds fields that restoring a revision may bring back. */
interface Base extends Pick<Blueprint, "fields"> {
  key: string;
  earlier?: Field[];
}

const PROPERTIES: Partial<Record<FieldSetting, (keyof Field)[]>> = {
  default: ["default"],
  range: ["min", "max"],
  length: ["min_length", "max_length"],
  pattern: ["pattern"],
  options: ["options"],
  relation: ["collection", "title_field"],
  numbering: ["prefix", "digits"],
  block_set: ["block_set"],
};

/** Changes that can neither expose a private value nor tell anything about it. */
const HARMLESS = ["key", "label", "help", "listed", "position"];

/** Drops the settings that the type does not have, which a change of type leaves behind. */
function tidy(draft: FieldDraft, id: string): Field {
  const { settings } = fieldTypes[draft.type];
  const field: Field = { ...draft, id, label: draft.label ?? draft.key };
  for (const [setting, properties] of Object.entries(PROPERTIES)) {
    for (const name of properties)
      if (!settings.includes(setting as FieldSetting) || isBlank(field[name])) delete field[name];
  }
  field.translatable &&= settings.includes("translatable");
  field.unique = field.type === "auto_number" || (field.unique && settings.includes("unique"));
  return field;
}

function checkRules(context: Context, field: Field, complain: Complain): void {
  const asBound: Field = { ...withoutRules(field), type: field.type.startsWith("date") ? "date" : "decimal" };
  for (const bound of ["min", "max"] as const) {
    if (field[bound] === undefined) continue;
    const checked = checkValue(asBound, field[bound], context.workspace);
    if (checked.ok) field[bound] = checked.value as string | number;
    else complain(bound, checked.problem);
  }
  if (field.min !== undefined && field.max !== undefined && field.min > field.max)
    complain("min", msg("collections.blueprint.crossed_bounds"));
  if ((field.min_length ?? 0) > (field.max_length ?? Infinity))
    complain("min_length", msg("collections.blueprint.crossed_bounds"));
  const values = field.options?.map(({ value }) => value.toLowerCase()) ?? [];
  const repeated = field.options?.find((_, index) => values.indexOf(values[index] ?? "") !== index);
  if (repeated) complain("options", msg("collections.blueprint.repeated_option", { value: repeated.value }));
  if (field.type === "blocks" && isPrivate(field)) complain("type", msg("blocks.errors.private_field"));
  const sets = blockSets.map(({ name }) => name);
  if (field.block_set && !sets.includes(field.block_set))
    complain("block_set", msg("core.validation.one_of", { options: sets.join(", ") }));
  if (field.default === undefined) return;
  const checked = checkValue({ ...field, required: false }, field.default, context.workspace);
  if (checked.ok) field.default = checked.value ?? undefined;
  else complain("default", checked.problem);
}

async function checkPrivacy(
  { db }: Context,
  { privacy }: Field,
  old: Field | undefined,
  complain: Complain,
): Promise<void> {
  if (!privacy) return;
  // A role that was deleted since must not block every later save.
  const known = [...BUILT_IN_ROLES, ...(old?.privacy?.roles ?? []), ...(old?.privacy?.hidden_roles ?? [])];
  for (const list of ["roles", "hidden_roles"] as const) {
    for (const [index, name] of privacy[list]?.entries() ?? []) {
      if (known.includes(name)) continue;
      const role = await db.role.findFirst({ where: { OR: [{ id: name }, { name }] } });
      if (role) privacy[list]?.splice(index, 1, role.id);
      else complain(`privacy.${list}`, msg("privacy.errors.unknown_role", { name }));
    }
  }
  const unknown = privacy.permissions?.find((key) => !findPermission(key));
  if (unknown) complain("privacy.permissions", msg("privacy.errors.unknown_permission", { name: unknown }));
  if (privacy.rule && !Object.hasOwn(revealRules, privacy.rule)) {
    complain("privacy.rule", msg("core.validation.one_of", { options: Object.keys(revealRules).join(", ") }));
  }
}

async function checkRelation(context: Context, field: Field, own: Base, complain: Complain): Promise<void> {
  const target = field.collection === own.key ? own : await findCollection(context, field.collection ?? "");
  if (!target) {
    const { collection: key } = field;
    return complain(
      "collection",
      key ? msg("collections.errors.not_found", { key }) : msg("collections.blueprint.no_target"),
    );
  }
  field.collection = target.key;
  field.title_field &&= findField(target, field.title_field)?.id;
}

function authorisePrivacy({ actor }: Context, base: Base, fields: Field[]): void {
  const touchesPrivacy = diffFields(base, { fields }).some(
    ({ kind, before, after, properties }) =>
      [before, after].some((field) => field && isPrivate(field)) &&
      (kind !== "changed" || properties.some((name) => !HARMLESS.includes(name))),
  );
  if (touchesPrivacy) authorise(actor, collectionPermissions.privacy);
}

/** Gives each field its id and checks the whole. Ids are made here, never taken from input: the value index relies on it. */
export async function resolveBlueprint(context: Context, draft: BlueprintDraft, base: Base): Promise<Blueprint> {
  const problems: FieldProblems = {};
  const known = [...base.fields, ...(base.earlier ?? [])];
  const unclaimed = base.fields.filter(({ id }) => !draft.fields.some((field) => field.id === id));
  const taken = new Set<string>();
  const fields = draft.fields.map((field) => {
    const match =
      known.find(({ id }) => id === field.id) ?? unclaimed.find(({ key }) => !field.id && key === field.key);
    const id = match && !taken.has(match.id) ? match.id : newId("fld");
    taken.add(id);
    return tidy(field, id);
  });

  for (const [index, field] of fields.entries()) {
    const complain: Complain = (property, problem) =>
      void (problems[`fields.${index}.${property}`] ??= []).push(problem);
    const twin = fields.find(({ key }) => key.toLowerCase() === field.key.toLowerCase());
    if (twin !== field) complain("key", msg("collections.blueprint.repeated_key", { key: field.key }));
    checkRules(context, field, complain);
    await checkPrivacy(
      context,
      field,
      known.find(({ id }) => id === field.id),
      complain,
    );
    if (field.type === "blocks" && isCustomSet(base)) complain("type", msg("blocks.errors.custom_field"));
    if (field.type === "relation") await checkRelation(context, field, { key: base.key, fields }, complain);
  }
  if (!fields.length && !isCustomSet(base)) problems.fields = [msg("collections.blueprint.no_fields")];
  if (Object.keys(problems).length) throw invalidFields(problems, context.actor.locale);
  authorisePrivacy(context, base, fields);

  const { name, description, icon, enabled, title_field: title } = draft;
  const titled = fields.find((field, index) => title && [field.id, field.key, draft.fields[index]?.id].includes(title));
  return { name, description, icon, enabled, title_field: titled?.id, fields };
}
