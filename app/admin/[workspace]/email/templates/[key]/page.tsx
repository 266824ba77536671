import { adminPage, titled } from "@/app/_server/page";
import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { listCollections } from "@/lib/modules/collections/server";
import { getEmailTemplate } from "@/lib/modules/mail/server";
import { TemplateEditor } from "./_components/template-editor";

export const generateMetadata = titled("mail.templates.search");

export default adminPage<{ key: string }>(async ({ actor, params }) => {
  const template = await getEmailTemplate.call(actor, { key: decodeURIComponent(params.key) });
  const usesRecords = template.audience === "records" && can(actor, collectionPermissions.read);
  const collections = usesRecords ? (await listCollections.call(actor, { per_page: 100 })).data : [];
  return <TemplateEditor template={template} collections={collections} />;
});
