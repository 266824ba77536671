import { getTranslations } from "next-intl/server";
import { homeModule } from "@/app/_server/home";
import { adminPage, titled } from "@/app/_server/page";
import { ActionButton } from "@/components/admin/action-button";
import { Page, PageHeader } from "@/components/admin/page";
import { cn } from "@/components/ui/cn";
import { can } from "@/lib/core/permissions";
import { teamManifest } from "@/lib/modules/team/manifest";
import { FirstSteps } from "./_components/first-steps";
import { RecentWork } from "./_components/recent-work";
import { SampleOffer } from "./_components/sample-offer";
import { StatisticCard } from "./_components/statistic-card";
import { hideSteps } from "./actions";

export const generateMetadata = titled("home.title");

export default adminPage(async ({ actor }) => {
  const t = await getTranslations("home");
  const [home, samples] = await Promise.all([
    homeModule.getHome.call(actor, {}),
    homeModule.getSamples.call(actor, {}),
  ]);
  const manages = can(actor, teamManifest.permissions.manageWorkspace);
  const unfinished = home.steps.some(({ done }) => !done);
  const starting = unfinished && !home.steps_hidden;
  const toggle = manages && unfinished && (
    <ActionButton variant="ghost" size="sm" action={hideSteps} input={{ hidden: starting }}>
      {t(starting ? "steps.hide" : "steps.show")}
    </ActionButton>
  );
  // A row of zeros would only push a new workspace's first steps down the page.
  const statistics = starting && home.statistics.every(({ total }) => !total) ? [] : home.statistics;
  const loading = samples.status !== null && samples.status !== "completed";

  return (
    <Page>
      <PageHeader title={actor.workspace.name} />
      {manages && (loading || (starting && !samples.status)) && <SampleOffer load={samples} />}
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(17rem,100%),1fr))] gap-4 empty:hidden">
        {statistics.map((statistic) => (
          <StatisticCard key={statistic.label} {...statistic} />
        ))}
      </div>
      <div className={cn("grid items-start gap-4", starting && "lg:grid-cols-2")}>
        {starting && <FirstSteps steps={home.steps} hide={toggle} />}
        <RecentWork work={home.recent} />
      </div>
      {!starting && toggle && <div>{toggle}</div>}
    </Page>
  );
});
