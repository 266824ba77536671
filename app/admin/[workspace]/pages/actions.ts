"use server";

import { action } from "@/app/_server/action";
import * as site from "@/lib/modules/site/server";

export const createPage = action(site.createPage);
export const duplicatePage = action(site.duplicatePage);
export const publishPage = action(site.publishPage);
export const unpublishPage = action(site.unpublishPage);
export const updatePage = action(site.updatePage);
export const deletePage = action(site.deletePage);
export const renewPreviewLink = action(site.renewPreviewLink);
export const restorePageRevision = action(site.restorePageRevision);
