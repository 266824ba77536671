import { adminPage, titled } from "@/app/_server/page";
import { getMailing } from "@/lib/modules/mailings/server";
import { MailingProgress } from "../_components/mailing-progress";

export const generateMetadata = titled("mailings.label");

export default adminPage<{ id: string }>(async ({ actor, params }) => (
  <MailingProgress initial={await getMailing.call(actor, { id: params.id })} />
));
