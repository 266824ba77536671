import { adminPage, titled } from "@/app/_server/page";
import { getEmailPreferences } from "@/lib/modules/mail/server";
import { EmailFrame } from "../_components/email-frame";
import { PreferencesForm } from "../_components/preferences-form";

export const generateMetadata = titled("mail.tabs.preferences");

export default adminPage(async ({ actor }) => (
  <EmailFrame>
    <PreferencesForm {...await getEmailPreferences.call(actor, {})} />
  </EmailFrame>
));
