import { notFound, redirect } from "next/navigation";
import { adminPage } from "@/app/_server/page";
import { can } from "@/lib/core/permissions";
import { manifests } from "@/lib/modules/manifests";
import { teamManifest } from "@/lib/modules/team/manifest";

export default adminPage(({ actor }) => {
  const screens = [teamManifest, ...manifests].flatMap(({ navigation }) => navigation);
  const first = screens.find(({ group, permission }) => group === "settings" && can(actor, permission)) ?? notFound();
  redirect(`/admin/${actor.workspace.slug}${first.path}`);
});
