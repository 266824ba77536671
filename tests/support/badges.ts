import sharp from "sharp";
import { expect } from "vitest";
import { form, restClient } from "./rest";
import { createTestWorkspace } from "./workspace";

export const NAMES = ["Ana García", "Maria-Magdalena Wolfeschlegelsteinhausen", "محمد عبد الله"];

/** A workspace with three people, for designing their cards over REST. */
export async function badgeWorkspace({ nameKey = "name" } = {}) {
  const workspace = await createTestWorkspace({ name: "Hill School" });
  const api = restClient(await workspace.apiKey());
  async function ok(...call) {
    const { status, body } = await api(...call);
    expect(status, body.message).toBeLessThan(300);
    return body.data ?? body;
  }
  const store = async (bytes, name) => (await ok("POST", "/files", form({ file: new File([bytes], name) }))).id;
  const face = `<svg width="600" height="800"><rect width="600" height="800" fill="#9cd"/><circle cx="300" cy="330" r="170" fill="#a64"/></svg>`;
  const photo = await store(await sharp(Buffer.from(face)).jpeg().toBuffer(), "face.jpg");
  const fields = [nameKey, "title", "department", "staff_id"].map((key) => ({
    key,
    label: key[0].toUpperCase() + key.slice(1),
    type: "text",
  }));
  await ok("POST", "/collections", {
    key: "people",
    name: "People",
    fields: [...fields, { key: "photo", type: "image" }],
  });
  for (const [index, name] of NAMES.entries()) {
    const values = { [nameKey]: name, title: "Teacher", department: "Science", staff_id: `0010${index}`, photo };
    await ok("POST", "/collections/people/records", { values });
  }
  const template = (design) =>
    ok("POST", "/card-templates", { name: "Card", collection: "people", width_mm: 85.6, height_mm: 54, ...design });
  return { ...workspace, api, ok, store, photo, template };
}
