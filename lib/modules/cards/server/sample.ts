import type { Actor } from "@/lib/core/actor";
import { msg, translate } from "@/lib/core/messages";
import { findCollection } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { CARD_STARTERS } from "../shared/starters";
import { guessFieldRoles } from "../shared/starters/field-roles";
import { createCardBatch } from "./batches/create-batch";
import { listCardSourceFields } from "./sources/list-source-fields";
import { listCardSourceRows } from "./sources/list-source-rows";
import { createCardTemplate } from "./templates/create-template";

const SAMPLE_CARDS = 12;

/** A template for the sample people, and a first batch, so that every card screen has something to show. */
export function loadSample(actor: Actor): Promise<void> {
  return inWorkspace(actor, async (context) => {
    const people = await findCollection(context, "people");
    const [locale] = actor.workspace.locales;
    const name = translate(msg("cards.starter.sample_name"), locale);
    if (!people || (await context.db.cardTemplate.count({ where: { name } }))) return;
    const source = { collection: people.key };
    const design = CARD_STARTERS.staff(guessFieldRoles(await listCardSourceFields.within(context, source)), locale);
    const { id } = await createCardTemplate.within(context, { name, ...source, ...design });
    const { data } = await listCardSourceRows.within(context, { ...source, per_page: SAMPLE_CARDS });
    if (!data.length) return;
    await createCardBatch.within(context, {
      template: id,
      record_ids: data.map((row) => row.id),
      outputs: ["pdf", "sheets"],
    });
  });
}
