import { createCardBatch, createCardTemplate, listIssuedCards } from "@/lib/modules/cards/server";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { jobsDone } from "../../support/worker";
import { cases as fileCases } from "./files";

async function source({ owner }) {
  await createCollection.call(owner, { key: "people", name: "People", fields: [{ key: "name", type: "text" }] });
  await createRecord.call(owner, { key: "people", values: { name: "Ana" } });
  return { collection: "people" };
}

async function design(workspace) {
  const elements = [{ type: "text", text: "{name}", x: 5, y: 5, width: 40, height: 8 }];
  return { ...(await source(workspace)), name: "Card", width_mm: 85.6, height_mm: 54, sides: { front: { elements } } };
}

const template = async (workspace) => ({
  id: (await createCardTemplate.call(workspace.owner, await design(workspace))).id,
});
const scope = async (workspace) => ({ template: (await template(workspace)).id });

async function batch(workspace) {
  const { id } = await createCardBatch.call(workspace.owner, await scope(workspace));
  await jobsDone();
  return { id };
}

async function card(workspace) {
  await batch(workspace);
  return { id: (await listIssuedCards.call(workspace.owner, {})).data[0].id };
}

/** The worker finishes a batch before the test starts, so it is put back to waiting. */
async function waitingBatch(workspace) {
  const { id } = await batch(workspace);
  await inWorkspace(workspace.owner, ({ db }) => db.cardBatch.update({ where: { id }, data: { status: "pending" } }));
  return { id };
}

export const cases = {
  "card_sources.list": source,
  "card_sources.list_fields": source,
  "card_sources.list_rows": source,
  "card_templates.create": design,
  "card_templates.lay_out": design,
  "card_templates.list": template,
  "card_templates.options": async (workspace) => ({ ...(await template(workspace)), field: "collection" }),
  "card_templates.get": template,
  "card_templates.update": async (workspace) => ({ ...(await template(workspace)), name: "Pass" }),
  "card_templates.delete": template,
  "card_templates.preview": template,
  "card_templates.get_calibration": template,
  "card_templates.get_picture": async (workspace) => ({
    ...(await fileCases["files.get"](workspace)),
    width: 10,
    height: 10,
  }),
  "card_batches.preflight": scope,
  "card_batches.create": scope,
  "card_batches.list": batch,
  "card_batches.options": async (workspace) => ({ ...(await batch(workspace)), field: "template" }),
  "card_batches.get": batch,
  "card_batches.list_failures": batch,
  "card_batches.cancel": waitingBatch,
  "card_batches.retry": async (workspace) => ({ ...(await batch(workspace)), all: true }),
  "card_batches.download": async (workspace) => ({ ...(await batch(workspace)), kind: "pdf" }),
  "issued_cards.list": card,
  "issued_cards.export": card,
  "issued_cards.options": async (workspace) => ({ ...(await card(workspace)), field: "batch" }),
  "issued_cards.revoke": card,
  "issued_cards.revoke_many": async (workspace) => ({ selection: { ids: [(await card(workspace)).id] } }),
  "issued_cards.reissue": card,
};
