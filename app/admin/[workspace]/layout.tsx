import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentSession, requireActor } from "@/app/_server/session";
import { redirect } from "next/navigation";
import { Shell } from "@/components/admin/shell/shell";
import { WorkspaceProvider } from "@/components/admin/workspace";
import { workspacesOf } from "@/lib/platform/directory/workspaces";

interface LayoutProps {
  params: Promise<{ workspace: string }>;
  children: ReactNode;
}

export const metadata: Metadata = { robots: { index: false } };

async function signOut(): Promise<void> {
  "use server";
  redirect("/api/auth/signout");
}

export default async function WorkspaceLayout({ params, children }: LayoutProps): Promise<ReactNode> {
  const actor = await requireActor((await params).workspace);
  const [session, workspaces, collections] = await Promise.all([currentSession(), workspacesOf(actor.id), []]);
  return (
    <WorkspaceProvider actor={actor}>
      <Shell email={session?.user.email ?? ""} workspaces={workspaces} collections={collections} signOut={signOut}>
        {children}
      </Shell>
    </WorkspaceProvider>
  );
}
