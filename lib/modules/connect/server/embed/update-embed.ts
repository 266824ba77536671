import { z } from "zod";
import { defineOperation } from "@/lib/platform/operation";
import { connectPermissions } from "../../manifest";
import { connectionSchema } from "../../schema";
import { presentConnection } from "../get-connection";
import { lockInstallation, saveInstallation } from "../installation";

export const updateEmbed = defineOperation({
  name: "connect.update_embed",
  summary: "Switch the public chat on or off. It answers only while the workspace is connected.",
  permission: connectPermissions.manage,
  route: { method: "PATCH", path: "/connect/embed" },
  input: z.object({ enabled: z.boolean() }),
  output: connectionSchema,
  async run(context, { enabled }) {
    const { embed_enabled } = await lockInstallation(context);
    await saveInstallation(context, { embed_enabled: enabled });
    context.audit({ before: { enabled: embed_enabled }, after: { enabled } });
    return presentConnection(context);
  },
});
