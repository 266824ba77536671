import { readFileSync } from "node:fs";
import { PDFDocument } from "pdf-lib";
import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { addFileUses, renderImage, requireFile, setFileAudience } from "@/lib/modules/files/server";
import { inWorkspace } from "@/lib/platform/context";
import { storageOf } from "@/lib/platform/storage";
import { serve } from "../../support/http-server";
import { lacks, samplePath } from "../../support/needs";
import { form, restClient } from "../../support/rest";
import { jobsDone, useWorker } from "../../support/worker";
import { createTestWorkspace } from "../../support/workspace";

process.env.OUTBOUND_ALLOW = "127.0.0.1";
useWorker();

let school, api;
beforeAll(async () => {
  school = await createTestWorkspace();
  api = restClient(await school.apiKey());
});

const send = (bytes, name = "photo.jpg") => api("POST", "/files", form({ file: new File([bytes], name) }));
const add = async (bytes, name?) => (await send(bytes, name)).body.data;
const content = async (id, query = "") => (await api("GET", `/files/${id}/content${query}`)).body;

/** Red on the left, blue on the right. */
function halves() {
  const svg = `<svg width="400" height="200"><path d="M0 0h200v200H0z" fill="red"/><path d="M200 0h200v200H200z" fill="blue"/></svg>`;
  return sharp(Buffer.from(svg)).removeAlpha();
}

async function colourAt(bytes, x, y) {
  const { data, info } = await sharp(bytes).raw().toBuffer({ resolveWithObject: true });
  const at = (Math.floor(y * info.height) * info.width + Math.floor(x * info.width)) * info.channels;
  return [...data.subarray(at, at + 3)].map((value) => (value > 128 ? 1 : 0)).join("");
}
const [RED, BLUE, BLACK, WHITE] = ["100", "001", "000", "111"];

describe.skipIf(lacks("samples"))("sample photos", () => {
  const sample = (name) => readFileSync(samplePath("photos", name));

  test("each has its upright size, and is served as 8-bit sRGB without metadata", async () => {
    for (const { file, upright, alpha } of JSON.parse(sample("expected.json"))) {
      const { id, width, height } = await add(sample(file), file);
      expect([width, height], file).toEqual(upright);
      const served = await sharp(await content(id, "?size=small")).metadata();
      expect(served, file).toMatchObject({ space: "srgb", depth: "uchar", hasAlpha: Boolean(alpha) });
      expect(served.width / served.height, file).toBeCloseTo(width / height, 2);
      expect([served.exif, served.xmp, served.orientation], file).toEqual([undefined, undefined, undefined]);
    }
  });

  test("all eight orientations give the same picture, cropped or not", async () => {
    const crop = { x: 0.1, y: 0.05, width: 0.5, height: 0.3 };
    const pictures = [];
    for (let n = 1; n <= 8; n++) {
      const { id } = await add(sample(`Portrait_${n}.jpg`));
      await api("PATCH", `/files/${id}`, { crop });
      const both = [await content(id, "?size=thumb"), await content(id, "?size=thumb&uncropped=true")];
      pictures.push(
        Buffer.concat(await Promise.all(both.map((bytes) => sharp(bytes).resize(24, 24).raw().toBuffer()))),
      );
    }
    for (const picture of pictures) {
      const difference = picture.reduce((sum, value, i) => sum + Math.abs(value - pictures[0][i]), 0) / picture.length;
      expect(difference).toBeLessThan(3);
    }
  });

  test("CMYK and 16-bit images keep their colours", async () => {
    const cmyk = await content((await add(sample("pil_sample_cmyk.jpg"))).id);
    expect([await colourAt(cmyk, 0.01, 0.01), await colourAt(cmyk, 0.99, 0.99)]).toEqual([RED, BLACK]);
    const flag = await content((await add(sample("Flag_of_the_Netherlands-16bit.png"))).id);
    expect(await Promise.all([0.1, 0.5, 0.9].map((y) => colourAt(flag, 0.5, y)))).toEqual([RED, WHITE, BLUE]);
  });
});

describe("uploading", () => {
  test.each(["jpeg", "png", "webp", "avif", "gif", "tiff"])(
    "%s is known by its contents, not its name",
    async (format) => {
      const file = await add(await halves().toFormat(format).toBuffer(), "holiday.txt");
      expect(file).toMatchObject({ type: `image/${format}`, width: 400, height: 200 });
      expect(await colourAt(await content(file.id), 0.9, 0.5)).toBe(BLUE);
    },
  );

  test("a photo's location is never served", async () => {
    const located = await halves()
      .withExif({ IFD3: { GPSMapDatum: "SECRET-PLACE" } })
      .jpeg()
      .toBuffer();
    expect(located.includes("SECRET-PLACE")).toBe(true);
    expect((await content((await add(located)).id)).includes("SECRET-PLACE")).toBe(false);
  });

  test("what cannot be used is refused with the cause", async () => {
    const noise = { width: 300, height: 300, channels: 3, noise: { type: "gaussian", mean: 128, sigma: 30 } };
    const jpeg = await sharp({ create: noise }).jpeg().toBuffer();
    const vast = Buffer.from(jpeg);
    vast.writeUInt32BE(11_000 * 0x10001, vast.indexOf(Buffer.from([0xff, 0xc0])) + 5);
    const refusals = [
      [Buffer.alloc(0), 422, /is empty/],
      ["<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>", 422, /not an image/],
      [jpeg.subarray(0, jpeg.length / 2), 422, /damaged or was cut short/],
      [vast, 413, /121 megapixels; the limit is 100/],
      [Buffer.alloc(25 * 2 ** 20 + 1), 413, /limit of 25 MB/],
      ["%PDF-1.7 and then nothing", 422, /damaged or password-protected PDF/],
      ["wOF2 and the rest", 422, /web font/],
    ];
    for (const [bytes, status, message] of refusals) {
      expect(await send(bytes)).toMatchObject({ status, body: { message: expect.stringMatching(message) } });
    }
  });

  test("PDFs and whole fonts are kept as they are", async () => {
    const document = await PDFDocument.create();
    document.addPage();
    const font = readFileSync("node_modules/@expo-google-fonts/noto-sans-thai/400Regular/NotoSansThai_400Regular.ttf");
    for (const [kind, bytes] of Object.entries({ pdf: Buffer.from(await document.save()), font })) {
      const file = await add(bytes);
      expect(file.kind).toBe(kind);
      expect((await content(file.id)).equals(bytes)).toBe(true);
    }
    expect((await send(font.subarray(0, 9000))).body.message).toMatch(/not a complete TTF/);
  });

  test("a JSON body cannot pass for an upload", async () => {
    const reply = await api("POST", "/files", { file: { name: "a.png", path: "package.json", size: 1 } });
    expect(reply).toMatchObject({ status: 422, body: { fields: { file: ["Attach a file."] } } });
  });
});

describe("editing", () => {
  test("a crop changes what is served and can be taken back", async () => {
    const { id } = await add(await halves().png().toBuffer());
    const cropped = await api("PATCH", `/files/${id}`, { crop: { x: 0.5, y: 0, width: 0.5, height: 1 } });
    expect(cropped.body.data).toMatchObject({ width: 200, height: 200, original_width: 400 });
    expect(await colourAt(await content(id), 0.1, 0.5)).toBe(BLUE);
    await api("PATCH", `/files/${id}`, { crop: null });
    expect(await colourAt(await content(id), 0.1, 0.5)).toBe(RED);
    const outside = await api("PATCH", `/files/${id}`, { crop: { x: 0.6, y: 0, width: 0.5, height: 1 } });
    expect(outside.body.fields).toEqual({ crop: ["The crop must lie inside the image."] });
  });

  test("covering a box keeps the focal point in view", async () => {
    const { id } = await add(await halves().png().toBuffer());
    for (const [x, colour] of [
      [0.1, RED],
      [0.9, BLUE],
    ]) {
      await api("PATCH", `/files/${id}`, { focal_point: { x, y: 0.5 } });
      const file = await inWorkspace(school.owner, (context) => requireFile(context, id));
      const square = await renderImage(school, file, { width: 50, height: 50, fit: "cover", format: "png" });
      expect([await colourAt(square, 0.1, 0.5), await colourAt(square, 0.9, 0.5)]).toEqual([colour, colour]);
    }
  });

  test("a file in use says where and stays; an unused one goes with its bytes", async () => {
    const png = await halves().png().toBuffer();
    const [used, spare] = [await add(png), await add(png)];
    const use = { owner_type: "record", owner_id: "rec_1", label: "Pupils", path: "/collections/pupils/rec_1" };
    await inWorkspace(school.owner, (context) => addFileUses(context, [{ ...use, slot: "photo", file_id: used.id }]));
    expect((await api("GET", `/files/${used.id}`)).body.data.uses).toEqual([use]);
    expect((await api("DELETE", `/files/${used.id}`)).body.message).toMatch(/used in 1 place/);
    expect((await api("DELETE", `/files/${spare.id}`)).status).toBe(200);
    expect(await storageOf(school).read(`originals/${spare.id}`)).toBeNull();
    expect(await storageOf(school).read(`originals/${used.id}`)).toEqual(png);
  });

  test("a private field's image is served only to its audience", async () => {
    const { id } = await add(await halves().png().toBuffer());
    await inWorkspace(school.owner, (context) => setFileAudience(context, { ids: [id] }, ["owner"]));
    const admin = restClient(await school.apiKey("admin"));
    for (const path of [`/files/${id}`, `/files/${id}/content`]) {
      expect([(await api("GET", path)).status, (await admin("GET", path)).status]).toEqual([200, 404]);
    }
  });
});

describe("by URL", () => {
  async function fetched(url) {
    const started = await api("POST", "/files", { url });
    expect(started).toMatchObject({ status: 202, body: { data: { status: "pending" } } });
    await jobsDone();
    return (await api("GET", `/files/${started.body.data.id}`)).body.data;
  }

  test("an image is fetched in the background, past a passing fault and a wrong content type", async () => {
    const png = await halves().png().toBuffer();
    const server = await serve((_request, response) =>
      server.requests.length === 1
        ? response.writeHead(503).end()
        : response.writeHead(200, { "content-type": "text/plain" }).end(png),
    );
    expect(await fetched(`${server.url}/Zo%C3%AB.png`)).toMatchObject({
      status: "completed",
      name: "Zoë.png",
      width: 400,
    });
  });

  test("a failure gives a plain reason", async () => {
    const { url } = await serve((request, response) =>
      request.url === "/gone" ? response.writeHead(404).end() : response.end("<!DOCTYPE html><p>Sign in"),
    );
    expect(await fetched(`${url}/gone`)).toMatchObject({
      status: "failed",
      error: expect.stringMatching(/nothing at that link/),
    });
    expect((await fetched(`${url}/page`)).error).toMatch(/web page, not an image/);
    expect((await api("POST", "/files", { url: "photo.jpg" })).body.message).toMatch(/must start with http/);
  });
});
