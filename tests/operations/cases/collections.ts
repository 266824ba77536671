import { createCollection, createRecord, deleteRecord, listRevisions } from "@/lib/modules/collections/server";

const fields = [{ key: "name" }, { key: "phone", privacy: { roles: ["owner"] } }];
const blueprint = { key: "people", name: "People", fields };

async function collection({ owner }) {
  return { key: (await createCollection.call(owner, blueprint)).key };
}

async function record(workspace) {
  const { key } = await collection(workspace);
  return {
    key,
    id: (await createRecord.call(workspace.owner, { key, values: { name: "Ana", phone: "555 0100" } })).id,
  };
}

async function selected(workspace) {
  const { key, id } = await record(workspace);
  return { key, selection: { ids: [id] } };
}

async function trashed(workspace) {
  const { key, id } = await deleteRecord
    .call(workspace.owner, await record(workspace))
    .then((gone) => ({ ...gone, key: "people" }));
  return { key, selection: { ids: [id] } };
}

const also = (make, more) => async (workspace) => ({ ...(await make(workspace)), ...more });

export const cases = {
  "collections.list": collection,
  "collections.create": async () => blueprint,
  "collections.get": collection,
  "collections.plan": also(record, { fields: fields.slice(1) }),
  "collections.update": also(record, { fields: fields.slice(1), consent: true }),
  "collections.delete": also(record, { consent: true }),
  "revisions.list": collection,
  "revisions.restore": also(collection, { number: 1 }),
  "conversions.get": async (workspace) => {
    const { key } = await collection(workspace);
    return { key, id: (await listRevisions.call(workspace.owner, { key })).data[0].id };
  },
  "records.list": record,
  "records.options": also(record, { field: "name" }),
  "records.summarise": record,
  "records.create": also(collection, { values: { name: "Bo" } }),
  "records.get": record,
  "records.update": also(record, { values: { name: "Bo" } }),
  "records.delete": record,
  "records.related": record,
  "records.edit": also(selected, { values: { name: "Bo" } }),
  "records.trash": selected,
  "records.restore": trashed,
  "records.erase": trashed,
  "record_versions.list": record,
  "record_versions.restore": also(record, { version: 1 }),
  "private_values.reveal": async (workspace) => {
    const { key, id } = await record(workspace);
    return { key, record_ids: [id] };
  },
  "privacy_settings.update": async () => ({ blur: 8 }),
};
