import { adminPage, titled } from "@/app/_server/page";
import { can } from "@/lib/core/permissions";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import { EmailFrame } from "./_components/email-frame";
import { NewTemplate } from "./_components/new-template";
import { TemplateList } from "./_components/template-list";

export const generateMetadata = titled("mail.templates.search");

export default adminPage(
  ({ actor }) => (
    <EmailFrame actions={can(actor, mailPermissions.write) && <NewTemplate />}>
      <TemplateList />
    </EmailFrame>
  ),
  { permission: mailPermissions.read },
);
