import type { Actor } from "@/lib/core/actor";
import { type NewFile, saveFiles, storeImage } from "@/lib/modules/files/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { type CollectionInput, SUGGESTED_PRIVACY } from "../../schema";
import { createCollection } from "../create-collection";
import { findCollection } from "../storage/collections";
import { writeRecords } from "../write-records";
import { DEPARTMENTS, PEOPLE } from "./people";
import { drawPortrait } from "./portrait";

const departments: CollectionInput = {
  key: "departments",
  name: "Departments",
  description: "Sample data: the departments of an invented school.",
  icon: "building",
  fields: [
    { key: "name", label: "Name", required: true, unique: true },
    { key: "building", label: "Building" },
  ],
};

const contracts = [
  { value: "full_time", label: "Full time", color: "green" },
  { value: "part_time", label: "Part time", color: "blue" },
  { value: "visiting", label: "Visiting", color: "amber" },
] as const;

function people(departmentsKey: string): CollectionInput {
  return {
    key: "people",
    name: "People",
    description: "Sample data: everyone here is invented.",
    icon: "users",
    fields: [
      { key: "photo", label: "Photo", type: "image" },
      { key: "name", label: "Name", required: true },
      { key: "staff_id", label: "Staff ID", required: true, unique: true },
      { key: "title", label: "Job title" },
      { key: "department", label: "Department", type: "relation", collection: departmentsKey },
      { key: "contract", label: "Contract", type: "select", options: [...contracts], default: "full_time" },
      { key: "email", label: "Email", type: "email", unique: true, listed: false },
      { key: "phone", label: "Home phone", type: "phone", privacy: { ...SUGGESTED_PRIVACY, mask: "phone" } },
      { key: "started_on", label: "Start date", type: "date", listed: false },
      { key: "first_aider", label: "First aider", type: "boolean", default: false, listed: false },
    ],
  };
}

async function create(
  context: Context,
  blueprint: CollectionInput,
  rows: Record<string, unknown>[],
): Promise<(string | undefined)[]> {
  await createCollection.within(context, blueprint);
  return (
    await writeRecords(
      context,
      blueprint.key,
      rows.map((values) => ({ values })),
    )
  ).map(({ id }) => id);
}

/** Leaves a workspace alone that already has a collection called "people": invented people must not join real ones. */
export async function loadSample(actor: Actor): Promise<void> {
  if (await inWorkspace(actor, (context) => findCollection(context, "people"))) return;
  const photos: NewFile[] = [];
  for (const [index, [, mailbox, , , hair, tone]] of PEOPLE.entries()) {
    photos.push(
      await storeImage(actor.workspace, { name: `${mailbox}.jpg`, bytes: await drawPortrait(index, hair, tone) }),
    );
  }

  await inWorkspace(actor, async (context) => {
    await saveFiles(context, photos);
    const key = (await findCollection(context, departments.key)) ? "sample_departments" : departments.key;
    const departmentIds = await create(context, { ...departments, key }, DEPARTMENTS);
    const rows = PEOPLE.map(([name, mailbox, title, department], index) => ({
      photo: photos[index]?.id,
      name,
      staff_id: String(201 + index).padStart(5, "0"),
      title,
      department: departmentIds[department],
      contract: contracts[index % 7 === 4 ? 2 : index % 4 === 3 ? 1 : 0].value,
      email: `${mailbox}@example.com`,
      // A range that is kept for fiction.
      phone: `+44 7700 900${100 + index * 37}`,
      started_on: `${2014 + ((index * 5) % 12)}-${index % 3 ? "09" : "01"}-0${1 + (index % 8)}`,
      first_aider: index % 3 === 0,
    }));
    await create(context, people(key), rows);
  });
}
