import type { ReactNode } from "react";
import { SupportWidget } from "@/components/support/support-widget";
import type { Actor } from "@/lib/core/actor";
import { adminBoot } from "@/lib/modules/support/server";
import { currentSession } from "./session";

export async function MemberSupportWidget({ actor }: { actor: Actor }): Promise<ReactNode> {
  const session = await currentSession();
  const boot = session && (await adminBoot(actor, session.user));
  return boot && <SupportWidget boot={boot} scope={`${actor.workspace.slug} ${actor.id} ${actor.locale}`} />;
}
