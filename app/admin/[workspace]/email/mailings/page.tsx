import { adminPage, titled } from "@/app/_server/page";
import { mailingPermissions } from "@/lib/modules/mailings/manifest";
import { EmailFrame } from "../_components/email-frame";
import { NoSmtp } from "../_components/no-smtp";
import { MailingList, NewMailingButton } from "./_components/mailing-list";

export const generateMetadata = titled("mailings.label");

export default adminPage(
  () => (
    <EmailFrame actions={<NewMailingButton />}>
      <NoSmtp />
      <MailingList />
    </EmailFrame>
  ),
  { permission: mailingPermissions.send },
);
