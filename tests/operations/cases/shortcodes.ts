import { createShortcode } from "@/lib/modules/shortcodes/server";

const box = { tag: "box", label: "Box", template: "<div>{{content}}</div>" };
const made = async ({ owner }) => ({ id: (await createShortcode.call(owner, box)).id });
const used = async (setting) => (await made(setting)) && { text: "[box]Hello[/box]" };

export const cases = {
  "shortcodes.create": async () => box,
  "shortcodes.get": made,
  "shortcodes.update": async (setting) => ({ ...(await made(setting)), label: "Frame" }),
  "shortcodes.delete": made,
  "shortcodes.preview": async () => ({ ...box, text: "[box]Hello[/box]" }),
  "shortcodes.render": used,
  "shortcodes.strip": used,
};
