import type { ReactNode } from "react";
import { requireActor } from "@/app/_server/session";
import { WorkspaceProvider } from "@/components/admin/workspace";

export default async function WorkspaceLayout({
  params,
  children,
}: {
  params: Promise<{ workspace: string }>;
  children: ReactNode;
}): Promise<ReactNode> {
  const actor = await requireActor((await params).workspace);
  return <WorkspaceProvider actor={actor}>{children}</WorkspaceProvider>;
}
