import { adminPage } from "@/app/_server/page";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import { getCalendar, listProviders } from "@/lib/modules/calendar/server";
import { ImportCard } from "../_components/import-card";
import { ProviderList } from "../_components/provider-list";
import { SubscriptionList } from "../_components/subscription-list";

export default adminPage<{ id: string }>(
  async ({ actor, params: { id } }) => (
    <div className="flex max-w-3xl flex-col gap-5">
      <ImportCard calendarId={id} />
      <SubscriptionList calendarId={id} />
      <ProviderList calendar={await getCalendar.call(actor, { id })} providers={await listProviders.call(actor, {})} />
    </div>
  ),
  { permission: calendarPermissions.write },
);
