import { beforeEach, expect, test } from "vitest";
import { marksIn, pictureKey } from "@/lib/modules/cards/schema";
import { registerCardSource } from "@/lib/modules/cards/server";
import { ACCESS } from "@/lib/core/permissions";
import { colorAt, imagePixels } from "../../support/pdf";
import { useWorker } from "../../support/worker";
import { BENCH_TEMPLATE, cardShop, CR80, solid } from "./fixtures";

useWorker();

const BOX = { x: 5, y: 5, width: 75, height: 10 };
const text = (words, more = {}) => ({ type: "text", text: words, ...BOX, ...more });
let shop;
beforeEach(async () => void (shop = await cardShop()));

const layOut = (elements, more = {}) =>
  shop.ok("POST", "/card-layouts", { collection: "people", ...CR80, sides: { front: { elements } }, ...more });
const wordsOf = ({ sides }) =>
  marksIn(sides.front, "glyphs")
    .flatMap(({ clusters }) => clusters.map((cluster) => cluster.text))
    .join("");

async function changeFields(change) {
  const collection = await shop.ok("GET", "/collections/people");
  await shop.ok("PATCH", "/collections/people", { ...collection, fields: change(collection.fields), consent: true });
}

test("the benchmark template is accepted as it is, and what is read back can be saved again", async () => {
  const { status, body } = await shop.api("POST", "/card-templates", BENCH_TEMPLATE);
  expect(status).toBe(201);
  expect(body.data).toMatchObject({ ...BENCH_TEMPLATE, format: 1 });
  expect((await shop.ok("POST", "/card-templates", body.data)).sides).toEqual(body.data.sides);
});

test.each([
  [text("{nmae}"), "text", "There is no field “nmae”. The fields are: staff_id, name"],
  [text("{name|shout}"), "text", "“shout” is not a way to format"],
  [text("{photo}"), "text", "is an image"],
  [text("x", { color: "red" }), "color", "such as #1f2937"],
  [text("x", { font: "file_none" }), "font", "does not exist"],
  [text("x", { width: 0 }), "width", "0.1 or more"],
  [{ type: "image", field: "name", ...BOX }, "field", "not an image field"],
  [{ type: "barcode", symbology: "aztec", text: "1", ...BOX }, "symbology", "one of: code128"],
])("%o is refused beside its property", async (element, property, reason) => {
  const { status, body } = await shop.api("POST", "/card-templates", {
    name: "X",
    collection: "people",
    ...CR80,
    sides: { front: { elements: [element] } },
  });
  expect([status, body.fields]).toEqual([
    422,
    { [`sides.front.elements.0.${property}`]: [expect.stringContaining(reason)] },
  ]);
});

test("a template follows a renamed field, and says so when one is deleted", async () => {
  const id = await shop.template([text("{title|upper}", { show_if: "title" })]);
  await shop.person({ name: "Ana", title: "Nurse" });
  await changeFields((fields) => fields.map((field) => (field.key === "title" ? { ...field, key: "job" } : field)));
  const renamed = await shop.ok("GET", `/card-templates/${id}`);
  expect(renamed.sides.front.elements[0]).toMatchObject({ text: "{job|upper}", show_if: "job" });
  expect(wordsOf(await shop.ok("POST", "/card-layouts", renamed))).toBe("NURSE");

  await changeFields((fields) => fields.filter(({ key }) => key !== "job"));
  await expect
    .poll(async () => (await shop.api("POST", "/card-batches", { template: id })).body.message)
    .toContain("a field that has been deleted");
});

test("a change keeps what it leaves out, and does not overwrite a newer one unasked", async () => {
  const id = await shop.template({ ...BENCH_TEMPLATE, bleed_mm: 2, check_fields: ["name"] });
  const changed = await shop.ok("PATCH", `/card-templates/${id}`, { width_mm: 90, version: 1 });
  expect(changed).toMatchObject({
    width_mm: 90,
    bleed_mm: 2,
    check_fields: ["name"],
    sides: BENCH_TEMPLATE.sides,
    version: 2,
  });
  expect((await shop.api("PATCH", `/card-templates/${id}`, { name: "Late", version: 1 })).status).toBe(409);
});

test("an archived template leaves the list and cannot be printed, and one with live cards cannot be deleted", async () => {
  const id = await shop.template();
  await shop.people(1);
  await shop.print(id);
  expect((await shop.api("DELETE", `/card-templates/${id}`)).body.message).toContain("Archive it instead");
  await shop.ok("PATCH", `/card-templates/${id}`, { archived: true });
  expect(await shop.ok("GET", "/card-templates")).toEqual([]);
  expect(await shop.ok("GET", "/card-templates?filter[status]=archived")).toMatchObject([{ id }]);
  expect((await shop.api("POST", "/card-batches", { template: id })).body.message).toContain("is archived");
});

test("a template holds its files until it is deleted, and cannot use another workspace's", async () => {
  const background = await shop.file(solid("red").png().toBuffer());
  const design = { name: "X", collection: "people", ...CR80, sides: { front: { background } } };
  expect((await (await cardShop()).api("POST", "/card-templates", design)).status).toBe(422);
  const id = await shop.template(design);
  expect((await shop.api("DELETE", `/files/${background}`)).status).toBe(409);
  await shop.ok("DELETE", `/card-templates/${id}`);
  await shop.ok("DELETE", `/files/${background}`);
});

test("a layout has all that a canvas needs, even for a template that could not be saved yet", async () => {
  expect(wordsOf(await layOut([text("{staff_id}")]))).toBe("staff_id");
  await shop.person({ name: "Al" });
  const record_id = await shop.person({ name: "Bartholomew", photo: await shop.file(solid("blue").png().toBuffer()) });
  const [longest] = await shop.ok("GET", "/card-sources/rows?collection=people&longest=name&per_page=1");
  expect(longest).toEqual({ id: record_id, label: "Bartholomew" });

  const layout = await layOut([text("{name} {nope}", { id: "mine" }), { type: "image", field: "photo", ...BOX }], {
    record_id,
  });
  expect(wordsOf(layout)).toBe("Bartholomew {nope}");
  expect(layout.sides.front.map(({ element }) => element)).toEqual(["mine", "e1"]);
  expect(Object.keys(layout.errors)).toEqual(["sides.front.elements.0.text"]);
  const [{ font, clusters }] = marksIn(layout.sides.front, "glyphs");
  expect(layout.outlines[font].paths[clusters[0].glyphs[0].id]).toMatch(/^M/);
  const picture = await shop.ok("GET", layout.pictures[pictureKey(marksIn(layout.sides.front, "picture")[0])]);
  expect(colorAt(await imagePixels(picture), 2, 2)[2]).toBeGreaterThan(240);
});

test("text can show a related record's fields, dates in a chosen format, and defaults", async () => {
  await shop.ok("POST", "/collections", { key: "teams", name: "Teams", fields: [{ key: "name" }, { key: "room" }] });
  const team = (await shop.ok("POST", "/collections/teams/records", { values: { name: "Red", room: "B2" } })).id;
  const fields = [
    { key: "team", type: "relation", collection: "teams" },
    { key: "born", type: "date" },
    { key: "pin", type: "integer" },
  ];
  await changeFields((own) => [...own, ...fields]);
  await shop.person({ team, born: "2009-03-01", pin: 12345 });
  const layout = await layOut([text("{team} {team.room} {born|date:DD/MM/YYYY} {pin} {title|default:Pupil}")]);
  expect(wordsOf(layout)).toBe("Red B2 01/03/2009 12345 Pupil");
});

test("an empty field between two others leaves one space", async () => {
  await shop.person({ name: "Ana", department: "Sales" });
  expect(wordsOf(await layOut([text("{name} {title} {department}")]))).toBe("Ana Sales");
});

test("cards can be printed for members, and from a source that another module adds", async () => {
  const members = { source: "members", collection: null, sides: { front: { elements: [text("{name}, {role}")] } } };
  expect(wordsOf(await layOut([], members))).toBe("Test owner, Owner");
  expect(await shop.print(await shop.template(members), { sort: "-name" })).toMatchObject({ completed_count: 1 });

  registerCardSource({
    ...{ key: "seats", label: "cards.label", permission: ACCESS, issuesCards: false },
    fields: () => [{ id: "n", key: "seat", label: "Seat", type: "text" }],
    select: async () => ["a", "b"],
    read: async (_context, ids) => ids.map((id) => ({ id, label: id, values: { n: `Seat ${id}` } })),
  });
  const seats = { source: "seats", sides: { front: { elements: [text("{seat}")] } } };
  expect(wordsOf(await layOut([], seats))).toBe("Seat a");
  expect(await shop.print(await shop.template(seats))).toMatchObject({ completed_count: 2 });
  expect(await shop.ok("GET", "/issued-cards")).toMatchObject([{ label: "Test owner" }]);
});
