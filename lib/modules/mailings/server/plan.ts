import { AppError, invalidField } from "@/lib/core/errors";
import { DEFAULT_LOCALE, msg } from "@/lib/core/messages";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { checkPrintable } from "@/lib/modules/cards/server";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { findField } from "@/lib/modules/collections/schema";
import { loadCollection, type StoredCollection } from "@/lib/modules/collections/server";
import {
  audienceOf,
  chooseCopy,
  type FieldToken,
  fieldTokens,
  localesOf,
  sampleValues,
  type Template,
  tokensInCopy,
  yourCardEmail,
} from "@/lib/modules/mail/server";
import { authorise, type Context } from "@/lib/platform/context";
import { mailingPermissions } from "../manifest";
import type { Choices } from "../schema";

/** A template matched with a collection: which field gives what. */
export interface Plan {
  template: Template;
  collection: StoredCollection;
  choices: Choices;
  address?: FieldToken;
  language?: FieldToken;
  /** Those that the template is written in. */
  locales: string[];
  /** The fields that its wording uses, in any language. */
  fields: FieldToken[];
  /** The other tokens that it uses and has no default for. */
  others: string[];
}

export async function makePlan(context: Context, template: Template, key: string, choices: Choices): Promise<Plan> {
  authorise(context.actor, collectionPermissions.read);
  const collection = await loadCollection(context, key);
  const all = await fieldTokens(context, collection);
  const own = (name?: string | null): FieldToken | undefined =>
    all.find(({ field, via }) => !via && name && field === findField(collection, name));
  const [home = DEFAULT_LOCALE] = context.workspace.locales;
  const locales = localesOf(template, home);
  const used = locales.flatMap((locale) => tokensInCopy(chooseCopy(template, locale, home)));
  const fields = all.filter(
    ({ name }) => used.some(({ path }) => path === name) && !(choices.campaign && name === "code"),
  );
  const others = used.filter(
    ({ path, filters }) => !fields.some(({ name }) => name === path) && !filters.some(({ name }) => name === "default"),
  );
  return {
    template,
    collection,
    choices,
    locales,
    fields,
    others: [...new Set(others.map(({ path }) => path))],
    address: choices.address_field
      ? own(choices.address_field)
      : all.find(({ field, via }) => !via && field.type === "email"),
    language: own(choices.language_field),
  };
}

function assertFields({ address, language, choices, fields }: Plan): void {
  if (!address || !["email", "text"].includes(address.field.type)) {
    throw invalidField("address_field", msg("mailings.errors.no_address_field"));
  }
  // The language of a message would give a private one away.
  if (choices.language_field && (!language || language.private)) {
    throw invalidField("language_field", msg("mailings.errors.bad_language_field"));
  }
  // Whoever can send a value can send it to themselves.
  const hidden = [address, ...fields].find(({ revealable }) => !revealable);
  if (hidden) throw new AppError("forbidden", msg("mailings.errors.private_field", { label: hidden.label }));
}

function assertTokens({ template, others, choices }: Plan): void {
  const known = new Set(sampleValues(template).map(([name]) => name));
  const unknown = others.filter((name) => !known.has(name));
  if (unknown.length) {
    const tokens = unknown
      .slice(0, 10)
      .map((name) => `{${name}}`)
      .join(", ");
    throw invalidField("template", msg("mailings.errors.unknown_tokens", { tokens, count: unknown.length }));
  }
  const uses = (group: string): boolean => others.some((name) => name.split(".")[0] === group);
  if (!choices.campaign && uses("code")) throw invalidField("campaign", msg("mailings.errors.needs_campaign"));
  if (!choices.card_template && (uses("card") || template.key === yourCardEmail.key)) {
    throw invalidField("card_template", msg("mailings.errors.needs_card"));
  }
}

/** Asked again before every few messages, so a field that is made private or removed meanwhile stops the rest. */
export async function assertMaySend(context: Context, plan: Plan): Promise<void> {
  const { actor, db } = context;
  const { campaign, card_template } = plan.choices;
  authorise(actor, mailingPermissions.send);
  if (audienceOf(plan.template) !== "records") throw invalidField("template", msg("mailings.errors.not_for_records"));
  assertFields(plan);
  assertTokens(plan);
  if (campaign) {
    authorise(actor, campaignPermissions.readCodes);
    if (!(await db.campaign.count({ where: { id: campaign } })))
      throw invalidField("campaign", msg("mailings.errors.no_campaign"));
  }
  if (card_template && (await checkPrintable(context, card_template)).collection_id !== plan.collection.id) {
    throw invalidField("card_template", msg("mailings.errors.other_collection"));
  }
}
