import { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { inWorkspace } from "@/lib/platform/context";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { sideNameSchema } from "../../shared/design";
import { marksIn, MM_PER_INCH, pictureKey } from "../../shared/drawing";
import { picturesFrom } from "../pictures";
import { renderer } from "../renderer";
import { photosIn } from "../snapshot";
import { designFiles } from "./bind-design";
import { draftCard } from "./draft-card";
import { loadTemplate } from "./stored-template";

/** The longest side of a preview, however large the card. */
const MAX_PIXELS = 4000;

export const previewCardTemplate = defineOperation({
  name: "card_templates.preview",
  summary: "Get one side of a card as a PNG, with private values masked.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-templates/{id}/preview" },
  input: z.object({
    id: idSchema,
    side: sideNameSchema.default("front"),
    record_id: idSchema.optional(),
    valid_until: z.iso.date().optional(),
    dpi: z.coerce.number<number | string>().int().min(36).max(600).default(300),
  }),
  output: downloadSchema,
  async prepare(actor, { id, side, dpi: wanted, ...card }) {
    const { snapshot, setup, values, row } = await inWorkspace(actor, async (context) => {
      const { design, source } = await loadTemplate(context, id);
      return draftCard(context, { design, source, files: await designFiles(context, design), ...card });
    });
    const { sides } = await renderer().run("layOut", { setup, values });
    const { layers } = found(
      sides.find(({ name }) => name === side),
      msg("cards.errors.no_back"),
    );
    const dpi = Math.min(
      wanted,
      Math.floor((MAX_PIXELS * MM_PER_INCH) / Math.max(setup.design.width_mm, setup.design.height_mm)),
    );
    const pictures = picturesFrom(actor.workspace, snapshot.files, photosIn(row?.values ?? {}), dpi);
    const rasters = marksIn(layers, "picture").map(
      async (mark) => [pictureKey(mark), await pictures.forCanvas(mark)] as const,
    );
    return renderer().run("paint", { setup, layers, dpi, rasters: new Map(await Promise.all(rasters)) });
  },
  run: async (_context, { side }, body) => ({ name: `${side}.png`, type: "image/png", body, inline: true }),
});
