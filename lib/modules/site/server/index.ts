import type { ServerModule } from "@/lib/platform/server-module";
import { createPage, duplicatePage } from "./pages/create-page";
import { deletePage } from "./pages/delete-page";
import { getPage, renewPreviewLink } from "./pages/get-page";
import { listPages, pageOptions, pageSearch } from "./pages/list-pages";
import { previewBlocks } from "./pages/preview-blocks";
import { pruneRevisions } from "./pages/prune-revisions";
import { getPageRevision, listPageRevisions, restorePageRevision } from "./pages/revisions";
import { publishPage, unpublishPage, updatePage } from "./pages/update-page";
import { loadSample } from "./sample/load-sample";
import { getSite, updateSite } from "./settings";

export { createPage, deletePage, duplicatePage, getPage, listPages, publishPage, unpublishPage, updatePage };
export {
  getPageRevision,
  getSite,
  listPageRevisions,
  previewBlocks,
  renewPreviewLink,
  restorePageRevision,
  updateSite,
};
export { createSiteHandler, isSitePath } from "./serve/handler";
export type { SiteReply, SiteRequest } from "./serve/reply";

export const siteModule: ServerModule = {
  operations: [
    listPages,
    pageOptions,
    createPage,
    previewBlocks,
    getPage,
    updatePage,
    publishPage,
    unpublishPage,
    duplicatePage,
    renewPreviewLink,
    deletePage,
    listPageRevisions,
    getPageRevision,
    restorePageRevision,
    getSite,
    updateSite,
  ],
  schedules: [pruneRevisions],
  search: [pageSearch],
  loadSample,
};
