import { adminPage, titled } from "@/app/_server/page";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import { getCalendarDefaults } from "@/lib/modules/calendar/server";
import { DefaultsForm } from "../../calendars/_components/defaults-form";

export const generateMetadata = titled("calendar.defaults.title");

export default adminPage(async ({ actor }) => <DefaultsForm defaults={await getCalendarDefaults.call(actor, {})} />, {
  permission: calendarPermissions.publish,
});
