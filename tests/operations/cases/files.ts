import sharp from "sharp";
import { createFile } from "@/lib/modules/files/server";
import { upload } from "../../support/upload";

async function image() {
  const square = sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } });
  return { file: await upload("square.png", await square.png().toBuffer()) };
}

const stored = async ({ owner }) => ({ id: (await createFile.call(owner, await image())).id });

export const cases = {
  "files.create": image,
  "files.get": stored,
  "files.content": stored,
  "files.update": async (workspace) => ({ ...(await stored(workspace)), alt: "A teal square" }),
  "files.delete": stored,
  "files.delete_many": async (workspace) => ({ selection: { ids: [(await stored(workspace)).id] } }),
  "files.list": stored,
  "files.export": stored,
  "files.options": async (workspace) => ({ ...(await stored(workspace)), field: "kind" }),
};
