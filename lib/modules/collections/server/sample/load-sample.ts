import type { Actor } from "@/lib/core/actor";
import { type Catalogue, msg, translate } from "@/lib/core/messages";
import { type NewFile, saveFiles, storeImage } from "@/lib/modules/files/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { type CollectionInput, SUGGESTED_PRIVACY } from "../../schema";
import { createCollection } from "../create-collection";
import { findCollection } from "../storage/collections";
import { writeRecords } from "../write-records";
import { DEPARTMENTS, PEOPLE, type SampleWord } from "./people";
import { drawPortrait } from "./portrait";

const contracts = [
  { value: "full_time", color: "green" },
  { value: "part_time", color: "blue" },
  { value: "visiting", color: "amber" },
] as const;

function wordsIn(locale?: string) {
  return {
    say: (word: SampleWord) => translate(msg(`collections.sample.${word}`), locale),
    label: (word: keyof Catalogue["collections"]["starters"]["words"]) =>
      translate(msg(`collections.starters.words.${word}`), locale),
  };
}

function departments(key: string, locale?: string): CollectionInput {
  const { say, label } = wordsIn(locale);
  return {
    key,
    name: say("departments"),
    description: say("departments_about"),
    icon: "building",
    fields: [
      { key: "name", label: label("name"), required: true, unique: true },
      { key: "building", label: say("building") },
    ],
  };
}

function people(departmentsKey: string, locale?: string): CollectionInput {
  const { say, label } = wordsIn(locale);
  const options = contracts.map((contract) => ({ ...contract, label: say(contract.value) }));
  return {
    key: "people",
    name: say("people"),
    description: say("people_about"),
    icon: "users",
    fields: [
      { key: "photo", label: label("photo"), type: "image" },
      { key: "name", label: label("name"), required: true },
      { key: "staff_id", label: label("staff_id"), required: true, unique: true },
      { key: "title", label: label("job_title") },
      { key: "department", label: label("department"), type: "relation", collection: departmentsKey },
      { key: "contract", label: say("contract"), type: "select", options, default: "full_time" },
      { key: "email", label: label("email"), type: "email", unique: true, listed: false },
      { key: "phone", label: say("home_phone"), type: "phone", privacy: { ...SUGGESTED_PRIVACY, mask: "phone" } },
      { key: "started_on", label: label("started_on"), type: "date", listed: false },
      { key: "first_aider", label: say("first_aider"), type: "boolean", default: false, listed: false },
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
    const key = (await findCollection(context, "departments")) ? "sample_departments" : "departments";
    const [locale] = actor.workspace.locales;
    const { say } = wordsIn(locale);
    const places = DEPARTMENTS.map(({ name, building }) => ({ name: say(name), building: say(building) }));
    const departmentIds = await create(context, departments(key, locale), places);
    const rows = PEOPLE.map(([name, mailbox, title, department], index) => ({
      photo: photos[index]?.id,
      name,
      staff_id: String(201 + index).padStart(5, "0"),
      title: say(title),
      department: departmentIds[department],
      contract: contracts[index % 7 === 4 ? 2 : index % 4 === 3 ? 1 : 0].value,
      email: `${mailbox}@example.com`,
      // A range that is kept for fiction.
      phone: `+44 7700 900${100 + index * 37}`,
      started_on: `${2014 + ((index * 5) % 12)}-${index % 3 ? "09" : "01"}-0${1 + (index % 8)}`,
      first_aider: index % 3 === 0,
    }));
    await create(context, people(key, locale), rows);
  });
}
