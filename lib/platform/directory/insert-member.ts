import type { Origin } from "@/lib/core/account";
import { newId } from "@/lib/core/ids";
import type { Db } from "../db";

export interface Seat {
  workspace_id: string;
  role: string;
  role_id?: string | null;
}

/** Takes an unscoped transaction, because nobody can act in a workspace before joining it. */
export async function insertMember(
  db: Db,
  user: { id: string; name: string; email: string },
  { workspace_id, role, role_id }: Seat,
  from: Origin = {},
): Promise<void> {
  // Naming the workspace makes these count as its writes, which drops its cached filter options.
  await db.$executeRaw`SELECT set_config('app.workspace', ${workspace_id}, true)`;
  const member = await db.member.create({
    data: { id: newId("mem"), user_id: user.id, workspace_id, role, role_id },
    select: { id: true, custom_role: { select: { name: true } } },
  });
  await db.auditEvent.create({
    data: {
      id: newId("aud"),
      workspace_id,
      action: "members.join",
      actor_type: "user",
      actor_id: user.id,
      actor_name: user.name,
      target_id: member.id,
      label: user.name,
      after: { email: user.email, role: member.custom_role?.name ?? role },
      ...from,
    },
  });
}
