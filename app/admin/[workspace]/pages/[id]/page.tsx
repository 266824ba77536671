import { adminPage, titled } from "@/app/_server/page";
import { Page } from "@/components/admin/page";
import { getPage, getSite } from "@/lib/modules/site/server";
import { PageEditor } from "./_components/page-editor";

export const generateMetadata = titled("site.editor.tab");

export default adminPage<{ id: string }>(async ({ actor, params }) => {
  const [page, site] = await Promise.all([getPage.call(actor, { id: params.id }), getSite.call(actor, {})]);
  return (
    <Page width="full" className="pb-6">
      <PageEditor key={page.id} page={page} site={site} />
    </Page>
  );
});
