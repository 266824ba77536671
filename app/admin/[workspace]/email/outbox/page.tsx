import { adminPage, titled } from "@/app/_server/page";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import { EmailFrame } from "../_components/email-frame";
import { MessageList } from "../_components/message-list";
import { NoSmtp } from "../_components/no-smtp";

export const generateMetadata = titled("mail.tabs.outbox");

export default adminPage(
  () => (
    <EmailFrame>
      <NoSmtp />
      <MessageList />
    </EmailFrame>
  ),
  { permission: mailPermissions.outbox },
);
