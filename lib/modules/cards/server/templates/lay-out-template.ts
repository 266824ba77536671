import { translate } from "@/lib/core/messages";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { marksIn, pictureKey, type PictureMark } from "../../shared/drawing";
import { layoutInputSchema, layoutSchema } from "../../shared/template";
import { renderer } from "../renderer";
import { chooseSource } from "../sources/open-source";
import { bindDesign } from "./bind-design";
import { draftCard } from "./draft-card";

function picturePath({ file, page, fit, width, height, bleed }: PictureMark): string {
  const query = new URLSearchParams({
    fit,
    width: width.toFixed(2),
    height: height.toFixed(2),
    ...(page && { page: String(page) }),
    ...(bleed && { bleed: String(bleed) }),
  });
  return `/card-pictures/${file}?${query}`;
}

export const layOutCardTemplate = defineOperation({
  name: "card_templates.lay_out",
  summary: "Lay out a template, saved or not, for one record: the marks that would be printed, as plain data.",
  permission: cardPermissions.read,
  route: { method: "POST", path: "/card-layouts" },
  audited: false,
  input: layoutInputSchema,
  output: layoutSchema,
  async run(context, { source: key, collection, record_id, ...given }) {
    const { locale } = context.actor;
    const source = await chooseSource(context, { source: key, collection });
    const { design, files, problems: errors } = await bindDesign(context, given, source.fields);
    const { setup, values, row } = await draftCard(context, { design, files, source, record_id });
    const { sides, outlines, problems } = await renderer().run("layOut", { setup, values });
    const marks = sides.flatMap(({ layers }) => marksIn(layers, "picture"));
    return {
      width_mm: design.width_mm,
      height_mm: design.height_mm,
      record: row ?? null,
      sides: { front: sides[0]?.layers ?? [], back: sides[1]?.layers ?? null },
      outlines,
      pictures: Object.fromEntries(marks.map((mark) => [pictureKey(mark), picturePath(mark)])),
      problems: problems.map((problem) => ({ ...problem, message: translate(problem.reason, locale) })),
      errors: Object.fromEntries(
        Object.entries(errors).map(([at, all]) => [at, all.map((one) => translate(one, locale))]),
      ),
    };
  },
});
