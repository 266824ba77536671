import { beforeEach, expect, test } from "vitest";
import { GET } from "@/app/c/[token]/route";
import { pool } from "@/lib/platform/db/client";
import { pdfPixels, scanCodes } from "../../support/pdf";
import { useWorker } from "../../support/worker";
import { cardShop, solid } from "./fixtures";

process.env.CARD_CHECK_LIMIT = "8";
useWorker();

const sides = { front: { elements: [{ type: "qr", text: "{card.url}", x: 5, y: 5, width: 40, height: 40 }] } };
let shop, template, holder;
let visitors = 0;

beforeEach(async () => {
  shop = await cardShop({ fields: [{ key: "leaves", type: "date" }] });
  template = await shop.template({ sides, check_fields: ["name", "photo"] });
  holder = await shop.person({
    name: "Ana <b>García</b>",
    title: "Not allowed",
    leaves: "2020-01-31",
    photo: await shop.file(solid("red").jpeg().toBuffer()),
  });
});

async function scan(url, address = `192.0.2.${++visitors}`) {
  const params = Promise.resolve({ token: url.split("/").at(-1) });
  const response = await GET(new Request(url, { headers: { "x-forwarded-for": address } }), { params });
  const html = await response.text();
  return { status: response.status, headers: response.headers, html, heading: /<h1>(.*)<\/h1>/.exec(html)[1] };
}

const cards = (query = "") => shop.ok("GET", `/issued-cards?${query}`);

test("a printed QR code opens a page that says valid, with only the allowed fields, whatever the workspace is renamed to", async () => {
  const [{ text: url }] = await scanCodes(await pdfPixels(await shop.download(await shop.print(template))));
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:3000\/c\/[\w-]{22}$/);
  expect(await cards()).toMatchObject([{ url, serial: "000001", status: "valid", record_id: holder }]);
  await pool().query("UPDATE workspaces SET slug = slug || '-new' WHERE id = $1", [shop.workspace.id]);

  expect(await cards("search=garc")).toHaveLength(1);
  expect((await shop.ok("GET", "/issued-cards/export?format=csv")).toString()).toContain("</b>,000001,Valid,Card");
  const { status, heading, html } = await scan(url);
  expect([status, heading]).toEqual([200, "This card is valid"]);
  expect(html).toContain("Ana &#60;b&#62;García");
  expect(html).toContain("data:image/jpeg;base64,");
  expect(html).not.toContain("Not allowed");
});

test("a field that is made private afterwards leaves the page, and cannot be allowed again", async () => {
  await shop.print(template);
  const collection = await shop.ok("GET", "/collections/people");
  const fields = collection.fields.map((field) =>
    field.key === "name" ? { ...field, privacy: { mode: "mask", roles: ["owner"] } } : field,
  );
  await shop.ok("PATCH", "/collections/people", { ...collection, fields, consent: true });
  expect((await scan((await cards())[0].url)).html).not.toContain("Garc");
  expect(JSON.stringify(await cards())).not.toContain("Garc");
  expect((await shop.api("PATCH", `/card-templates/${template}`, { check_fields: ["name"] })).body.message).toContain(
    "is private",
  );
});

test("a private date cannot be a card's last day, which anyone who scans the card would see", async () => {
  const earlier = await shop.template({ sides, expiry_field: "leaves" });
  const collection = await shop.ok("GET", "/collections/people");
  const fields = collection.fields.map((field) =>
    field.key === "leaves" ? { ...field, privacy: { mode: "mask", roles: ["owner"] } } : field,
  );
  await shop.ok("PATCH", "/collections/people", { ...collection, fields, consent: true });
  const refusals = [
    await shop.api("PATCH", `/card-templates/${template}`, { expiry_field: "leaves" }),
    await shop.api("POST", "/card-batches", { template: earlier }),
  ];
  expect(refusals).toMatchObject(Array(2).fill({ status: 422, body: { message: expect.stringContaining("private") } }));
});

test("a card expires after its batch's date, its holder's date or the template's term", async () => {
  await shop.print(await shop.template({ sides, valid_days: 10, expiry_field: "leaves" }));
  await shop.print(await shop.template({ sides, valid_days: 10 }));
  const today = new Date().toISOString().slice(0, 10);
  await shop.print(await shop.template({ sides, expiry_field: "leaves" }), { valid_until: today });
  const issued = await cards("sort=serial");
  expect(issued).toMatchObject([
    { serial: "000001", status: "expired", valid_until: "2020-01-31" },
    { serial: "000002", status: "valid", valid_until: new Date(Date.now() + 864e6).toISOString().slice(0, 10) },
    { serial: "000003", status: "valid", valid_until: today },
  ]);
  expect((await scan(issued[0].url)).heading).toBe("This card has expired");
  expect(await cards("filter[status]=expired")).toHaveLength(1);
  expect(await cards(`search=${issued[1].url}`)).toMatchObject([{ serial: "000002" }]);
});

test("reissuing revokes a card, which then names nobody, and makes a new one", async () => {
  await shop.print(template);
  await shop.finished((await shop.ok("POST", `/issued-cards/${(await cards())[0].id}/reissue`, { reason: "Lost" })).id);
  const [fresh, lost] = await cards(`filter[record]=${holder}`);
  expect(lost).toMatchObject({ status: "revoked", revoked_reason: "Lost" });
  const { heading, html } = await scan(lost.url);
  expect(heading).toBe("This card has been revoked");
  expect(html).not.toMatch(/Garc|Lost|data:image/);
  expect((await scan(fresh.url)).heading).toBe("This card is valid");

  await shop.print(template, { revoke_previous: true });
  expect((await cards()).map(({ status }) => status)).toEqual(["valid", "revoked", "revoked"]);
});

test("a card is void while its holder is in the trash, and erasing them takes their name and files", async () => {
  const batch = await shop.print(template);
  const [{ url }] = await cards();
  await shop.ok("DELETE", `/collections/people/records/${holder}`);
  expect((await scan(url)).heading).toBe("This card has been revoked");
  const counted = () =>
    Promise.all(["valid", "revoked"].map(async (it) => (await cards(`filter[status]=${it}`)).length));
  expect(await counted()).toEqual([0, 1]);
  await shop.ok("POST", "/collections/people/trash/restore", { selection: { ids: [holder] } });
  expect(await counted()).toEqual([1, 0]);
  await shop.ok("DELETE", `/collections/people/records/${holder}`);
  await shop.ok("POST", "/collections/people/trash/erase", { selection: { ids: [holder] } });

  expect(await cards()).toMatchObject([{ label: "", status: "revoked" }]);
  expect((await shop.api("GET", batch.downloads[0].url)).status).toBe(404);
  expect(
    (await pool().query("SELECT snapshot, fingerprint FROM card_batch_items WHERE row_id = $1", [holder])).rows,
  ).toEqual([{ snapshot: null, fingerprint: "" }]);
});

test("the card of a member who has left is listed as revoked", async () => {
  await shop.workspace.member("viewer");
  await shop.print(await shop.template({ sides, source: "members", collection: undefined }));
  const { id } = (await shop.ok("GET", "/members")).find(({ role }) => role === "viewer");
  await shop.ok("DELETE", `/members/${id}`);
  expect(await cards("filter[status]=revoked")).toMatchObject([{ record_id: id, status: "revoked" }]);
  expect(await cards("filter[status]=valid")).toHaveLength(1);
});

test("an unknown link is not found, and guessing is limited by address", async () => {
  const guesses = [];
  for (const token of [..."abcdefgh"].map((letter) => letter.repeat(22)).concat("%00"))
    guesses.push(await scan(`http://host/c/${token}`, "198.51.100.7"));
  expect(guesses.map(({ status }) => status)).toEqual([...Array(8).fill(404), 429]);
  expect(Number(guesses[8].headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await scan("http://host/c/%00")).status).toBe(404);
});
