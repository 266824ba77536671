import { createPage, listPageRevisions } from "@/lib/modules/site/server";

const blocks = [{ type: "faqs", data: { faqs: [{ question: "When?", answer: "At nine." }] } }];

async function page({ owner }) {
  return { id: (await createPage.call(owner, { title: "About us", published: true, blocks })).id };
}

async function revision(world) {
  const { id } = await page(world);
  const { data } = await listPageRevisions.call(world.owner, { id });
  return { id, revision_id: data[0].id };
}

export const cases = {
  "pages.list": async (world) => (await page(world), {}),
  "pages.options": async (world) => (await page(world), { field: "slug" }),
  "pages.create": async () => ({ title: "Term dates", published: true, blocks }),
  "pages.preview": async () => ({ title: "Term dates", blocks }),
  "pages.get": page,
  "pages.update": async (world) => ({ ...(await page(world)), title: "Who we are", slug: "who-we-are" }),
  "pages.publish": page,
  "pages.unpublish": page,
  "pages.duplicate": page,
  "pages.renew_preview": page,
  "pages.delete": page,
  "pages.revisions": page,
  "pages.revision": revision,
  "pages.restore": revision,
  "site.update": async (world) => ({ accent: "#0f6b5c", home_page_id: (await page(world)).id }),
};
