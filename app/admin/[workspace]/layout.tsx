import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentSession, requireActor } from "@/app/_server/session";
import { signOut } from "@/app/_server/sign-out";
import { MemberSupportWidget } from "@/app/_server/support-widget";
import { Shell } from "@/components/admin/shell/shell";
import type { ShellData } from "@/components/admin/shell/shell-data";
import { Suspended } from "@/components/admin/suspended";
import { WorkspaceProvider } from "@/components/admin/workspace";
import { RevealToggle } from "@/components/fields/reveal-toggle";
import type { Actor } from "@/lib/core/actor";
import { localise } from "@/lib/core/localised";
import { can } from "@/lib/core/permissions";
import { listCollections } from "@/lib/modules/collections/server";
import { workspacesOf } from "@/lib/platform/directory/workspaces";

interface LayoutProps {
  params: Promise<{ workspace: string }>;
  children: ReactNode;
}

export const metadata: Metadata = { robots: { index: false } };

async function collectionsOf(actor: Actor): Promise<ShellData["collections"]> {
  if (!can(actor, listCollections.permission)) return [];
  const { data } = await listCollections.call(actor, { per_page: 100 });
  const locales = [actor.locale, ...actor.workspace.locales];
  return data.map(({ key, name, icon }) => ({ key, name: localise(name, ...locales), icon: icon ?? "database" }));
}

export default async function WorkspaceLayout({ params, children }: LayoutProps): Promise<ReactNode> {
  const actor = await requireActor((await params).workspace);
  if (actor.workspace.suspended) return <Suspended actor={actor} />;
  const [session, workspaces, collections] = await Promise.all([
    currentSession(),
    workspacesOf(actor.id),
    collectionsOf(actor),
  ]);
  return (
    <WorkspaceProvider actor={actor}>
      <Shell
        email={session?.user.email ?? ""}
        operator={session?.user.operator ?? false}
        workspaces={workspaces}
        collections={collections}
        signOut={signOut}
      >
        <RevealToggle />
        {children}
      </Shell>
      <MemberSupportWidget actor={actor} />
    </WorkspaceProvider>
  );
}
