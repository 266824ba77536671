import { teamManifest } from "@/lib/modules/team/manifest";
import type { FirstStep, NamedModule, ServerModule } from "@/lib/platform/server-module";
import { defineGetHome } from "./get-home";
import { hideFirstSteps } from "./hide-first-steps";
import { defineSamples } from "./samples";

export { hideFirstSteps };

/** Here rather than in the team module, so that it comes after the steps that do the real work. */
const inviteStep: FirstStep = {
  label: "home.steps.invite",
  description: "home.steps.invite_description",
  path: "/settings/members?new=1",
  permission: teamManifest.permissions.manageMembers,
  done: async ({ db }) => (await db.member.count()) + (await db.invitation.count()) > 1,
};

/** The home page and the sample data, both gathered from what the other modules supply. */
export function createHomeModule(modules: NamedModule[]) {
  const { job, ...samples } = defineSamples(modules);
  const getHome = defineGetHome([...modules.flatMap((module) => module.home ?? []), { steps: [inviteStep] }]);
  const module: ServerModule = {
    operations: [getHome, hideFirstSteps, samples.loadSamples, samples.getSamples],
    jobs: [job],
  };
  return { ...module, ...samples, getHome };
}
