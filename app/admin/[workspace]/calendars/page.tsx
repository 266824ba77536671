import { adminPage, titled } from "@/app/_server/page";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import { CalendarList } from "./_components/calendar-list";

export const generateMetadata = titled("calendar.label");

export default adminPage(() => <CalendarList />, { permission: calendarPermissions.read });
