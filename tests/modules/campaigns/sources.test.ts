import { expect, test } from "vitest";
import { campaignsModule } from "@/lib/modules/campaigns/server";
import { tableDownload } from "@/lib/platform/tables";
import { lacks } from "../../support/needs";
import { pdfPixels, pdfText, scanCodes } from "../../support/pdf";
import { form, restClient } from "../../support/rest";
import { jobsDone, useWorker } from "../../support/worker";
import { createGame } from "./game";

useWorker();

async function finished(game, reply, kind = "code-batches") {
  expect(reply.status, JSON.stringify(reply.body)).toBe(202);
  await jobsDone();
  return game.ok("GET", `/${kind}/${reply.body.data.id}`);
}

const sendFile = (game, id, contents, more = {}) =>
  game.api("POST", `/campaigns/${id}/codes/import`, form({ file: new File([contents], "codes.csv"), ...more }));

test("an import adds what is new and names each duplicate and bad row", async () => {
  const game = await createGame();
  const { id } = await game.offer("TAKEN");
  const file = "Owner;Promo code\r\nAda;new-1\r\n\r\nBo;taken\r\nCy;NEW1\r\nDi;=1+1\r\nEd;000123\r\n";
  expect(await finished(game, await sendFile(game, id, file, { reusable: "true", max_uses: "3" }))).toMatchObject({
    status: "completed",
    completed_count: 2,
    skipped_count: 3,
    skipped: [
      { row: 4, code: "TAKEN", reason: "exists" },
      { row: 5, code: "NEW1", reason: "repeated" },
      { row: 6, code: "=1+1", reason: "invalid" },
    ],
  });
  expect(await game.codes(id)).toEqual(["TAKEN", "NEW-1", "000123"]);
  expect((await game.redeem("new1")).body.data.reusable).toBe(true);
});

test("a plain list, UTF-16 text and a workbook all import, and a heading never becomes a code", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  const workbook = tableDownload({ name: "Codes", header: ["Serial"], batches: [[["XL1"]]] }, "xlsx");
  const chunks = [];
  for await (const chunk of workbook.body) chunks.push(chunk);
  for (const file of ["A1\nA2", Buffer.from("\ufeffcode\r\nおめでとう\r\n", "utf16le"), Buffer.concat(chunks)]) {
    await finished(game, await sendFile(game, id, file));
  }
  await finished(game, await sendFile(game, id, "Who,Secret\nAda,S1", { column: "secret" }));
  expect(await game.codes(id)).toEqual(["A1", "A2", "おめでとう", "XL1", "S1"]);
});

test("a heading in another language is skipped and named, unless the column is given by its number", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  const file = "Gutschein\nAB12\nWELCOME";
  expect((await finished(game, await sendFile(game, id, file))).skipped).toEqual([
    { row: 1, code: "Gutschein", reason: "heading" },
  ]);
  expect(await game.codes(id)).toEqual(["AB12", "WELCOME"]);
  await finished(game, await sendFile(game, id, file, { column: "1" }));
  await finished(game, await sendFile(game, id, "spring\nsummer"));
  expect(await game.codes(id)).toEqual(["AB12", "WELCOME", "GUTSCHEIN", "SPRING", "SUMMER"]);
});

test.each([
  ["GUTSCHEIN\nK7QM2XWD\nHJKMNPQR\nB4TT9ZZA", ["GUTSCHEIN"]],
  ["NUMMER\n104233\n998120", ["NUMMER"]],
  ["HJKMNPQR\nK7QM2XWD\nB4TT9ZZA", []],
  ["WELCOME\nSUMMER25\nGIFT10", []],
])("capitals at the top of %j are a heading only if the codes are unlike them", async (file, headings) => {
  const game = await createGame();
  const { id } = await game.campaign();
  const { skipped } = await finished(game, await sendFile(game, id, file));
  expect(skipped).toEqual(headings.map((code) => ({ row: 1, code, reason: "heading" })));
  expect(await game.codes(id)).toEqual(file.split("\n").slice(headings.length));
});

test("the sample data gives invented guests a code each", async () => {
  const game = await createGame();
  await campaignsModule.loadSample(game.owner);
  await jobsDone();
  const guests = await game.ok("GET", "/collections/sample_guests/records");
  expect(guests.map(({ values }) => values.redeem_code)).toEqual(Array(5).fill(expect.stringMatching(/^GUEST\w{7}$/)));
  expect((await game.redeem(guests[0].values.redeem_code)).status).toBe(200);
});

test.each([
  ["1,AAA\n2,BBB\n3,CCC", { column: "2" }],
  ["No,Code\n1,AAA\n2,BBB\n3,CCC", { column: "2" }],
  ["Spring promo codes,\nOwner,Code\nAda,AAA\nBo,BBB\nCy,CCC", {}],
  ["Code,\nAAA,\nBBB,sent twice\nCCC,", {}],
  ["PromoCode\nAAA\nBBB\nCCC", {}],
])("the codes in %j are found, and nothing else is taken for one", async (file, more) => {
  const game = await createGame();
  const { id } = await game.campaign();
  await finished(game, await sendFile(game, id, file, more));
  expect(await game.codes(id)).toEqual(["AAA", "BBB", "CCC"]);
});

test.each([
  ["Ada,Byron,AAA\nBo,Key,BBB\nCy,Young,CCC\n", /several columns/],
  ["", /No usable codes|empty/],
  ["code\n", /No usable codes/],
  ["Who,Secret\nAda,S1\n", /several columns \(Who, Secret\)/],
  ["%PDF-1.7 not a table", /./],
])("the file %j is refused with the reason", async (file, reason) => {
  const game = await createGame();
  const { status, body } = await sendFile(game, (await game.campaign()).id, file);
  expect([status, body.message]).toEqual([422, expect.stringMatching(reason)]);
});

test("each record gets its own code in a field, and a second run serves only newcomers", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  await game.ok("POST", "/collections", {
    key: "guests",
    name: "Guests",
    fields: [{ key: "name" }, { key: "age", type: "integer" }],
  });
  const add = (name) => game.ok("POST", "/collections/guests/records", { values: { name } });
  const assign = (field) =>
    game.api("POST", `/campaigns/${id}/codes/assign`, { collection: "guests", field, prefix: "G" });
  const given = async () => (await game.ok("GET", "/collections/guests/records")).map(({ values }) => values.gift_code);
  const ada = await add("Ada");
  await add("Bo");
  expect((await assign("age")).body.message).toMatch(/not a plain text field/);
  expect(await finished(game, await assign("Gift code"))).toMatchObject({ status: "completed", completed_count: 2 });
  const first = await given();
  expect(first).toEqual(await game.codes(id));
  expect((await assign("gift_code")).status).toBe(422);

  await add("Cy");
  await finished(game, await assign("Gift code"));
  expect(await given()).toEqual([...first, expect.stringMatching(/^G\w{11}$/)]);
  expect((await game.ok("GET", `/redeem-history?q=${first[0]}`)).record).toEqual({
    id: ada.id,
    title: "Ada",
    collection: "guests",
  });

  await game.ok("DELETE", "/collections/guests?consent=true");
  await jobsDone();
  expect((await game.ok("GET", `/redeem-history?q=${first[0]}`)).record).toBeNull();
  expect((await game.redeem(first[0])).status).toBe(200);
});

test.skipIf(lacks("pdftoppm"))("a campaign's codes print as vouchers whose QR code opens the redeem page", async () => {
  const game = await createGame();
  await game.offer("ELSEWHERE");
  const { id } = await game.offer("GIFT-7", {}, { name: "Spring fair", end_at: "2999-07-10" });
  const { id: template } = await game.ok("POST", "/voucher-template");
  expect((await game.ok("POST", "/voucher-template")).id).toBe(template);
  const selection = { matching: { filter: { campaign: id, status: "available" } } };
  const batch = await finished(game, await game.api("POST", "/card-batches", { template, selection }), "card-batches");
  expect(batch).toMatchObject({ status: "completed", completed_count: 1 });

  const pdf = (await game.api("GET", batch.downloads[0].url)).body;
  expect(String(await pdfText(pdf))).toMatch(/Spring fair[^]*500 × coins[^]*GIFT-7/);
  const page = await pdfPixels(pdf);
  expect(JSON.stringify(await scanCodes(page))).toContain(`/w/${game.slug}/redeem?code=GIFT-7`);
});

test("vouchers are printed for codes that still work, unless others are asked for", async () => {
  const game = await createGame();
  const { id } = await game.campaign();
  await finished(game, await sendFile(game, id, "USED\nOFF\nGOOD"));
  await game.redeem("USED");
  await game.ok("POST", `/campaigns/${id}/codes/disable`, { selection: { ids: ["OFF"] } });
  const { id: template } = await game.ok("POST", "/voucher-template");
  const chosen = async (scope) =>
    (await game.ok("POST", "/card-preflights", { template, ...scope })).samples.map(({ label }) => label);
  expect(await chosen({})).toEqual(["GOOD"]);
  expect(await chosen({ selection: { matching: { filter: { status: "redeemed" } } } })).toEqual(["USED"]);
  expect(await chosen({ record_ids: ["USED", "OFF", "GOOD"], sort: "code" })).toEqual(["GOOD", "OFF", "USED"]);
});

test("ordering a few vouchers loses none of them in a workspace with more codes than a batch holds", async () => {
  const game = await createGame();
  const { id } = await game.offer("ZEBRA");
  await game.offer("YAK");
  await finished(game, await game.api("POST", `/campaigns/${id}/codes`, { count: 50_001, prefix: "A" }));
  const { id: template } = await game.ok("POST", "/voucher-template");
  const scope = { template, record_ids: ["ZEBRA", "YAK"], sort: "code" };
  expect((await game.ok("POST", "/card-preflights", scope)).samples).toMatchObject([
    { label: "YAK" },
    { label: "ZEBRA" },
  ]);
});

test("a viewer cannot read codes from a voucher batch's failures", async () => {
  const game = await createGame();
  await game.offer("SECRET");
  const elements = [{ type: "barcode", symbology: "ean13", text: "{code}", x: 5, y: 5, width: 50, height: 10 }];
  const design = { width_mm: 85, height_mm: 55, sides: { front: { elements } } };
  const { id: template } = await game.ok("POST", "/card-templates", { name: "Voucher", source: "codes", ...design });
  const { id } = await finished(game, await game.api("POST", "/card-batches", { template }), "card-batches");
  expect(await game.ok("GET", `/card-batches/${id}/failures`)).toMatchObject([{ record_id: "SECRET" }]);
  const viewer = restClient(await game.apiKey("viewer"));
  expect((await viewer("GET", `/card-batches/${id}/failures`)).status).toBe(403);
});
