import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { randomToken } from "@/lib/platform/secrets";
import { sitePermissions } from "../../manifest";
import { sitePageSchema } from "../../schema";
import { loadSite } from "../site";
import { presentPage, requirePage, titleOf } from "./page-rows";
import { publishDue } from "./publish-due";

export const getPage = defineOperation({
  name: "pages.get",
  summary: "Get a page with its draft's blocks.",
  permission: sitePermissions.read,
  route: { method: "GET", path: "/pages/{id}" },
  input: byIdSchema,
  output: sitePageSchema,
  async run(context, { id }) {
    await publishDue(context);
    return presentPage(await loadSite(context), await requirePage(context, id));
  },
});

export const renewPreviewLink = defineOperation({
  name: "pages.renew_preview",
  summary: "Give a page a new preview link. The old one stops working.",
  permission: sitePermissions.write,
  route: { method: "POST", path: "/pages/{id}/preview-link" },
  input: byIdSchema,
  output: sitePageSchema,
  async run(context, { id }) {
    context.audit({ target_id: id, label: titleOf(context, await requirePage(context, id)) });
    const page = await context.db.page.update({ where: { id }, data: { preview_token: randomToken(18) } });
    return presentPage(await loadSite(context), page);
  },
});
