import { byIdSchema } from "@/lib/core/schemas";
import { removeFileUses } from "@/lib/modules/files/server";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { sitePermissions } from "../../manifest";
import { requirePage, statusOf, titleOf } from "./page-rows";

export const deletePage = defineOperation({
  name: "pages.delete",
  summary: "Delete a page with its history and its redirects.",
  permission: sitePermissions.write,
  route: { method: "DELETE", path: "/pages/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const page = await requirePage(context, id, { lock: true });
    if (statusOf(page) !== "draft") authorise(context.actor, sitePermissions.publish);
    await removeFileUses(context, { ownerIds: [id] });
    await context.db.page.delete({ where: { id } });
    context.audit({
      target_id: id,
      label: titleOf(context, page),
      before: { slug: page.slug, status: statusOf(page) },
    });
    return { id };
  },
});
