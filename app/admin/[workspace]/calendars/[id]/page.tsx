import { adminPage } from "@/app/_server/page";
import { getCalendar, listEventFields } from "@/lib/modules/calendar/server";
import { timeZoneOptions } from "../../settings/general/_components/choices";
import { CalendarEditor } from "./_components/calendar-editor";

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => (
  <CalendarEditor
    calendar={await getCalendar.call(actor, { id })}
    fields={await listEventFields.call(actor, {})}
    zones={timeZoneOptions(actor.workspace.time_zone)}
  />
));
