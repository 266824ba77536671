import { adminPage, titled } from "@/app/_server/page";
import { Page } from "@/components/admin/page";
import { getCalendar } from "@/lib/modules/calendar/server";
import { CalendarHeader } from "./_components/calendar-header";

export const generateMetadata = titled("calendar.tabs.calendar");

export default adminPage<{ id: string }>(async ({ actor, params: { id }, children }) => (
  <Page>
    <CalendarHeader calendar={await getCalendar.call(actor, { id })} />
    {children}
  </Page>
));
