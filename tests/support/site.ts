import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import sharp from "sharp";
import { saveFiles, storeImage } from "@/lib/modules/files/server";
import { serveSite } from "@/lib/modules/public-site";
import { inWorkspace } from "@/lib/platform/context";

/** Asks the public site for a path or an address, in this process, as a visitor would. */
export async function get(address, headers = {}) {
  const url = new URL(address.replaceAll("&amp;", "&"), "http://127.0.0.1");
  const { stream, ...reply } = await serveSite({ method: "GET", url, header: (name) => headers[name] });
  const body = stream ? await buffer(stream) : reply.body;
  return { ...reply, body, text: String(body ?? "") };
}

export function jsonLd(html) {
  const scripts = [...html.matchAll(/<script type="application\/ld\+json">(.*?)<\/script>/g)];
  return Object.fromEntries(scripts.map(([, text]) => JSON.parse(text)).map((thing) => [thing["@type"], thing]));
}

/** Puts a plain picture in the library, and gives its id. */
export async function addImage(actor, { width = 640, height = 480, background = "#17665c" } = {}) {
  const bytes = await sharp({ create: { width, height, channels: 3, background } })
    .jpeg()
    .toBuffer();
  const file = await storeImage(actor.workspace, { name: "picture.jpg", bytes });
  await inWorkspace(actor, (context) => saveFiles(context, [file]));
  return file.id;
}

/** Four seconds of one colour, as `webm` or as `mov`, which holds a made-up location as a phone's would. */
export const clip = (extension) => readFileSync(`tests/support/videos/clip.${extension}`);

export const text = (content, data = {}) => ({ type: "text", data: { content, ...data } });
