import { adminPage } from "@/app/_server/page";
import { getCalendar } from "@/lib/modules/calendar/server";
import { Sharing } from "../_components/sharing";

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => (
  <Sharing calendar={await getCalendar.call(actor, { id })} />
));
