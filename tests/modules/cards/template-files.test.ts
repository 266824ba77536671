import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { CARD_STARTERS, guessFieldRoles } from "@/lib/modules/cards/schema";
import { badgeWorkspace } from "../../support/badges";
import { differingPixels, imagePixels, scanCodes } from "../../support/pdf";
import { form } from "../../support/rest";

const FONT = "node_modules/@expo-google-fonts/noto-sans/900Black/NotoSans_900Black.ttf";
const preview = async ({ ok }, id, side = "front") =>
  imagePixels(await ok("GET", `/card-templates/${id}/preview?side=${side}`));

let school;
beforeAll(async () => void (school = await badgeWorkspace()));

describe.each(["staff", "student", "event", "member"])("the %s starter", (name) => {
  test("fits every name, and its QR code scans", async () => {
    const design = CARD_STARTERS[name](
      guessFieldRoles(await school.ok("GET", "/card-sources/fields?collection=people")),
    );
    for (const { id } of await school.ok("GET", "/collections/people/records")) {
      const layout = await school.ok("POST", "/card-layouts", { collection: "people", record_id: id, ...design });
      expect([layout.errors, layout.problems]).toEqual([{}, []]);
    }
    const codes = await scanCodes(await preview(school, (await school.template(design)).id, "back"));
    expect(codes).toContainEqual({ format: "QRCode", text: expect.stringContaining("/c/") });
  });

  test("works for a source with none of the usual fields", async () => {
    expect((await school.template(CARD_STARTERS[name]({}))).two_sided).toBe(true);
  });
});

test("a starter is mirrored for a language that is read from the right", () => {
  const { elements } = CARD_STARTERS.staff({ title: "title", photo: "photo" }, "ar").sides.front;
  expect(elements.find(({ type }) => type === "image")).toMatchObject({ x: 55.6 });
  expect(elements.find(({ text }) => text === "{title}")).toMatchObject({ x: 5, align: "right" });
});

test.each([
  ["surname forename phone_number post_code pupil_no", "{forename} {surname}", "pupil_no"],
  ["class_name first_name last_name gift_code", "{first_name} {last_name}", undefined],
  ["name surname locker_number student_id", "{name} {surname}", "student_id"],
  ["first_name last_name full_name", "{full_name}", undefined],
])("starters for the fields %s print %s, and the holder's own number", (keys, name, number) => {
  const roles = guessFieldRoles(keys.split(" ").map((key) => ({ id: `fld_${key}`, key, label: key, type: "text" })));
  expect(roles.number).toBe(number);
  for (const starter of ["staff", "student", "event", "member"]) {
    expect(CARD_STARTERS[starter](roles).sides.front.elements.map(({ text }) => text)).toContain(name);
  }
});

describe("a template file", () => {
  let original, exported;
  const importInto = ({ api }, bytes, more = {}) =>
    api(
      "POST",
      "/card-templates/import",
      form({ collection: "people", file: new File([bytes], "card.json"), ...more }),
    );

  beforeAll(async () => {
    const font = await school.store(readFileSync(FONT), "black.ttf");
    const elements = [
      { type: "text", text: "{name|upper}", font, x: 5, y: 5, width: 70, height: 9 },
      { type: "text", text: "{title}", x: 5, y: 20, width: 70, height: 9 },
    ];
    original = await school.template({
      check_fields: ["name"],
      sides: { front: { background: school.photo, elements } },
    });
    exported = JSON.stringify(await school.ok("GET", `/card-templates/${original.id}/export`), null, 2);
  });

  test("prints the same in another workspace, and names nothing of its own", async () => {
    const club = await badgeWorkspace();
    const { body } = await importInto(club, exported);
    expect(differingPixels(await preview(club, body.data.id), await preview(school, original.id), 24)).toBe(0);
    expect(exported).not.toMatch(/"(file|fld|tpl|ws)_\w{22}"/);
  });

  test("opens after Notepad has saved it again", async () => {
    for (const encoding of ["utf8", "utf16le"]) {
      expect(
        (await importInto(school, Buffer.from(`\ufeff${exported.replaceAll("\n", "\r\n")}`, encoding))).status,
      ).toBe(201);
    }
  });

  test("asks about fields that are missing, and takes another or leaves them out", async () => {
    const club = await badgeWorkspace({ nameKey: "pupil" });
    expect((await importInto(club, exported)).body).toMatchObject({
      error: "invalid",
      details: { missing: [{ key: "name", label: "Name" }] },
    });
    const texts = async (to) =>
      (await importInto(club, exported, { "fields[name]": to })).body.data.sides.front.elements.map(({ text }) => text);
    expect(await texts("pupil")).toEqual(["{pupil|upper}", "{title}"]);
    expect(await texts("-")).toEqual(["{title}"]);
  });

  test("that is something else, or from a newer version, is refused with the cause", async () => {
    expect((await importInto(school, "name,title")).body.message).toMatch(/not a card template/);
    expect((await importInto(school, exported.slice(0, 200))).body.message).toMatch(/cut short or edited/);
    const legacy = Buffer.from(exported.replace('"name": "', '"name": "é'), "latin1");
    expect((await importInto(school, legacy)).body.message).toMatch(/another encoding/);
    expect((await importInto(school, exported.replace('"format": 1', '"format": 2'))).body.message).toMatch(
      /newer version/,
    );
  });
});
