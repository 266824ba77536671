import type { Metadata } from "next";
import { cache } from "react";
import { adminPage, titled } from "@/app/_server/page";
import { currentActor } from "@/app/_server/session";
import { localeSchema } from "@/lib/core/localised";
import { decodePath, getContents, getHandbookPage } from "@/lib/modules/handbook/server";
import { Overview } from "../_components/overview";
import { PageView } from "../_components/page-view";
import { Reader } from "../_components/reader";

interface Params {
  path?: string[];
}

const read = cache(async (workspace: string, path: string, locale: string | undefined) =>
  getHandbookPage.call(await currentActor(workspace), { path: `/handbook/${decodePath(path)}`, locale }),
);

function languageOf(lang: unknown): string | undefined {
  return localeSchema.safeParse(lang).data;
}

export async function generateMetadata(props: {
  params: Promise<Params & { workspace: string }>;
  searchParams: Promise<{ lang?: unknown }>;
}): Promise<Metadata> {
  const [{ workspace, path }, { lang }] = await Promise.all([props.params, props.searchParams]);
  const page = path && (await read(workspace, path.join("/"), languageOf(lang)).catch(() => undefined));
  return page ? { title: page.title } : titled("handbook.label")();
}

export default adminPage<Params>(async ({ actor, params: { workspace, path }, searchParams }) => {
  const locale = languageOf(searchParams.lang);
  const [contents, page] = await Promise.all([
    getContents.call(actor, { locale }),
    path && read(workspace, path.join("/"), locale),
  ]);
  return (
    <Reader contents={contents} page={page}>
      {page ? <PageView page={page} locale={contents.locale} /> : <Overview contents={contents} />}
    </Reader>
  );
});
