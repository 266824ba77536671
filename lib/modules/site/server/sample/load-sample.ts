import type { Actor } from "@/lib/core/actor";
import { createCollection, findCollection, writeRecords } from "@/lib/modules/collections/server";
import { type NewFile, saveFiles, storeImage, updateFile } from "@/lib/modules/files/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { SiteSettingsInput } from "../../schema";
import { createPage } from "../pages/create-page";
import { updateSite } from "../settings";
import { createDates } from "./dates";
import { homePage } from "./home";
import { newsCollection, newsRecords } from "./news";
import { innerPages } from "./pages";
import { drawPicture, type Picture, type PictureIds, type PictureName, PICTURES } from "./pictures";

const SETTINGS: Partial<SiteSettingsInput> = {
  name: { en: "Alder Bank School", ar: "مدرسة ألدر بانك" },
  accent: "#17665c",
  footer_text: {
    en: "A day school for ages 4 to 16. This is a sample website: the school and everyone in it are invented.",
    ar: "مدرسة نهارية للأعمار من 4 إلى 16 سنة. هذا موقع تجريبي: المدرسة وكل من فيها من نسج الخيال.",
  },
  business: {
    // A number that is kept for fiction.
    telephone: "+44 1632 960100",
    email: "office@example.com",
    street: { en: "1 Boathouse Lane", ar: "1 طريق بيت القوارب" },
    city: { en: "Alderford", ar: "ألدرفورد" },
    opening_hours: [
      { days: ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"], opens: "07:30", closes: "17:30" },
    ],
  },
};

async function isUntouched({ db }: Context): Promise<boolean> {
  return !(await db.page.count()) && !(await db.siteSettings.count());
}

async function buildSite(context: Context, pictures: PictureIds): Promise<void> {
  // An invented school must not appear on someone's real domain.
  const published = !(await context.db.workspace.count({
    where: { id: context.workspace.id, domain_verified_at: { not: null } },
  }));
  const newsKey = (await findCollection(context, "news")) ? "sample_news" : "news";
  await createCollection.within(context, newsCollection(newsKey));
  await writeRecords(
    context,
    newsKey,
    newsRecords(pictures, published).map((values) => ({ values })),
  );

  await createPage.within(context, { ...homePage(pictures, newsKey), published });
  const links = [];
  for (const page of innerPages(pictures, newsKey, await createDates(context, published)))
    links.push({ page_id: (await createPage.within(context, { ...page, published })).id });
  await updateSite.within(context, { ...SETTINGS, logo_id: pictures.crest, navigation: links, footer_links: links });
}

/** Leaves a workspace alone that has begun a website of its own. */
export async function loadSample(actor: Actor): Promise<void> {
  if (!(await inWorkspace(actor, isUntouched))) return;
  const files = new Map<PictureName, NewFile>();
  for (const name of Object.keys(PICTURES) as PictureName[])
    files.set(name, await storeImage(actor.workspace, await drawPicture(name)));
  await inWorkspace(actor, async (context) => {
    await saveFiles(context, [...files.values()]);
    for (const [name, { id }] of files) {
      const { alt, focal_point }: Picture = PICTURES[name];
      await updateFile.within(context, { id, alt, focal_point });
    }
    await buildSite(context, Object.fromEntries([...files].map(([name, { id }]) => [name, id])) as PictureIds);
  });
}
