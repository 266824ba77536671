import type { NewWorkspace } from "@/lib/core/account";
import type { Workspace } from "@/lib/core/actor";
import { invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import type { Db } from "../db";
import { env } from "../env";
import { DEFAULT_WORKSPACE_SETTING, WORKSPACE_FIELDS } from "./workspaces";

/** Games already call these slugs' redeem routes, and must not start accepting a stranger's codes. */
async function isReserved(db: Db, slug: string): Promise<boolean> {
  return slug === env().DEFAULT_WORKSPACE || (await db.deletedWorkspace.count({ where: { slug } })) > 0;
}

/** Takes an unscoped transaction. The instance's first workspace becomes its default, for good. */
export async function insertWorkspace(
  db: Db,
  { workspace_name, slug, time_zone, locale }: NewWorkspace,
  { byOperator = false } = {},
): Promise<Workspace> {
  const taken = invalidField("slug", msg("auth.errors.slug_taken", { slug }), "conflict");
  if (!byOperator && (await isReserved(db, slug))) throw taken;
  const [workspace] = await db.workspace.createManyAndReturn({
    data: { id: newId("ws"), slug, name: workspace_name, time_zone, locales: locale && [locale] },
    select: WORKSPACE_FIELDS,
    skipDuplicates: true,
  });
  if (!workspace) throw taken;
  await db.instanceSetting.createMany({
    data: { key: DEFAULT_WORKSPACE_SETTING, value: workspace.id },
    skipDuplicates: true,
  });
  return workspace;
}
