import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join, posix } from "node:path";
import { z } from "zod";
import { found } from "@/lib/core/errors";
import { ACCESS } from "@/lib/core/permissions";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { fileSource, handbookRoot } from "./file-source";
import { imageType } from "./images";

export const getHandbookImage = defineOperation({
  name: "handbook.image",
  summary: "Get an image that a page of the handbook shows.",
  permission: ACCESS,
  route: { method: "GET", path: "/handbook/image" },
  input: z.object({ file: z.string().max(1000) }),
  output: downloadSchema,
  async run(_context, { file }) {
    const { images } = await fileSource.load();
    const type = found(images.includes(file) ? imageType(file) : undefined);
    const body = await readFile(join(handbookRoot(), file));
    const tag = createHash("sha256").update(body).digest("base64url");
    return { name: posix.basename(file), type, body, tag, inline: true };
  },
});
