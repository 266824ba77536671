import { upload } from "../../support/upload";
import { cases as cardCases } from "./cards";

export const cases = {
  "card_templates.export": cardCases["card_templates.get"],
  async "card_templates.import"(workspace) {
    const { collection, name, ...design } = await cardCases["card_templates.create"](workspace);
    const file = { kind: "tungsten.card-template", format: 1, name, fields: [], design, files: {} };
    return { collection, file: await upload("card.json", JSON.stringify(file)) };
  },
};
