import { adminPage } from "@/app/_server/page";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import { getCalendar, getCalendarDefaults } from "@/lib/modules/calendar/server";
import { CalendarSettings } from "../_components/calendar-settings";

export default adminPage<{ id: string }>(
  async ({ actor, params: { id } }) => (
    <CalendarSettings
      calendar={await getCalendar.call(actor, { id })}
      defaults={await getCalendarDefaults.call(actor, {})}
    />
  ),
  { permission: calendarPermissions.write },
);
