import { z } from "zod";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { purgeDeletedFiles } from "@/lib/platform/directory/purge-files";
import { forgetDomains } from "@/lib/platform/directory/workspaces";
import { log } from "@/lib/platform/log";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";

export const deleteWorkspace = defineOperation({
  name: "workspace.delete",
  summary: "Delete the workspace with all its rows and files, for good.",
  permission: teamManifest.permissions.own,
  route: { method: "DELETE", path: "/workspace" },
  input: z.object({ confirm: z.string().describe("The workspace's slug") }),
  output: byIdSchema.extend({ name: z.string() }),
  // The audit log goes with the workspace, so the server's log is told instead.
  audited: false,
  async run({ db, actor, workspace: { id, slug, name }, afterCommit }, { confirm }) {
    if (confirm !== slug) throw invalidField("confirm", msg("team.errors.confirm_slug", { slug }));
    await db.workspace.delete({ where: { id } });
    afterCommit(() => log().info({ workspace: slug, actor: actor.id }, "A workspace was deleted"));
    afterCommit(forgetDomains);
    afterCommit(purgeDeletedFiles);
    return { id, name };
  },
});
