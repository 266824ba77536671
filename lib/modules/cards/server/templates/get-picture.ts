import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { requireFile } from "@/lib/modules/files/server";
import { inWorkspace } from "@/lib/platform/context";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { MAX_LENGTH_MM } from "../../shared/elements";
import { rasterOf } from "../pictures";

const DPI = 300;
const millimetres = z.coerce
  .number<number | string>()
  .min(0)
  .max(2 * MAX_LENGTH_MM);

export const getCardPicture = defineOperation({
  name: "card_templates.get_picture",
  summary: "Get an image or a PDF's page as a layout places it, at 300 dpi.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-pictures/{id}" },
  input: z.object({
    id: idSchema,
    width: millimetres,
    height: millimetres,
    bleed: millimetres.default(0).describe("How much of the width and height, on each side, lies past the cut."),
    fit: z.enum(["cover", "stretch"]).default("stretch"),
    page: z.coerce.number<number | string>().int().min(1).max(2).default(1),
  }),
  output: downloadSchema,
  async prepare(actor, { id, ...mark }) {
    const file = await inWorkspace(actor, (context) => requireFile(context, id));
    if (file.kind !== "image" && file.kind !== "pdf")
      throw new AppError("invalid", msg("cards.errors.wrong_file", { name: file.name, use: "background" }));
    return rasterOf(actor.workspace, file, mark, DPI, false);
  },
  async run(_context, _input, body) {
    const format = body[0] === 0xff ? "jpeg" : "png";
    return { name: `picture.${format}`, type: `image/${format}`, body, inline: true };
  },
});
