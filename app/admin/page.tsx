import { redirect } from "next/navigation";
import { currentSession } from "@/app/_server/session";
import { workspacesOf } from "@/lib/platform/directory/workspaces";

export default async function AdminStartPage(): Promise<never> {
  const session = (await currentSession()) ?? redirect("/sign-in");
  const [first] = await workspacesOf(session.user.id);
  redirect(first ? `/admin/${first.slug}` : "/new-workspace");
}
