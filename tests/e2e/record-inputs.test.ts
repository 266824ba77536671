import { describe, expect, test } from "vitest";
import { peopleWith } from "../modules/collections/support";
import { useApp } from "../support/app";
import { screenshot, useBrowser } from "../support/browser";
import { photo } from "../support/imports";
import { lacks } from "../support/needs";

const FIELDS = [
  { key: "name", label: "Name", required: true },
  { key: "photo", label: "Photo", type: "image" },
  { key: "born", label: "Born", type: "date" },
];

/** Runs in the page. */
function deliver(element, { type, bytes }) {
  const data = new DataTransfer();
  data.items.add(new File([new Uint8Array(bytes)], "face.jpg"));
  const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
  element.dispatchEvent(type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init));
}

/** Runs in the page: a camera that films a canvas. */
function plugInCamera() {
  navigator.mediaDevices.getUserMedia = async () => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 64, height: 48 });
    setInterval(() => canvas.getContext("2d").fillRect(0, 0, 64, 48), 50);
    return canvas.captureStream();
  };
}

describe.skipIf(lacks("chromium"))("a record's form", () => {
  const browser = useBrowser(useApp());

  async function edit() {
    const { owner, slug, ids, api, column } = await peopleWith(FIELDS, [{ name: "Ana", born: "2011-01-31" }]);
    const page = await browser.open(owner, `/admin/${slug}/collections/people/${ids[0]}/edit`);
    const save = () => page.getByRole("button", { name: "Save changes" }).click();
    async function savedWidth() {
      await page.getByAltText("The chosen image").waitFor();
      await save();
      await page.getByText("Changes saved").waitFor();
      return (await api("GET", `/files/${(await column("photo"))[0]}`)).body.data.width;
    }
    return { page, save, savedWidth, column };
  }

  test.each(["drop", "paste"])("takes a photo by %s", async (type) => {
    const { page, savedWidth } = await edit();
    await page.getByRole("group", { name: "Photo" }).evaluate(deliver, { type, bytes: [...(await photo(21))] });
    expect(await savedWidth()).toBe(21);
  });

  test("takes a photo with the camera", async () => {
    const { page, savedWidth } = await edit();
    await page.evaluate(plugInCamera);
    await page.getByRole("button", { name: "Other ways to add an image" }).click();
    await page.getByRole("menuitem", { name: "Take a photo" }).click();
    await page.getByRole("button", { name: "Take photo" }).click();
    await page.getByRole("button", { name: "Use this photo" }).click();
    expect(await savedWidth()).toBe(64);
  });

  test("refuses a half-typed date rather than clearing the stored one", async () => {
    const { page, save, column } = await edit();
    await page.getByLabel("Born").press("Backspace");
    await save();
    await page.getByRole("alert").getByText("not a valid date").first().waitFor();
    await screenshot(page, "record-unfinished-date");
    expect(await column("born")).toEqual(["2011-01-31"]);

    await page.getByLabel("Born").fill("2011-03-31");
    await save();
    await expect.poll(() => column("born")).toEqual(["2011-03-31"]);
  });
});
