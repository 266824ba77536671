import type { ServerModule } from "@/lib/platform/server-module";
import { deleteArticle, reorderArticles, updateArticle } from "./articles/change-articles";
import { createArticle } from "./articles/create-article";
import { getArticle, listArticles } from "./articles/read-articles";
import { loadSampleArticle } from "./articles/sample";
import { getHandbookImage } from "./files/get-image";
import { findHelp, getContents, getHandbookPage } from "./read-handbook";
import { handbookSearch, searchHandbook } from "./search/search-handbook";
import { handbookSettings } from "./settings";

export { rebuildIndex } from "./files/file-source";
export { decodePath } from "./files/markdown";
export {
  createArticle,
  deleteArticle,
  findHelp,
  getArticle,
  getContents,
  getHandbookPage,
  listArticles,
  reorderArticles,
  searchHandbook,
  updateArticle,
};

export const handbookModule: ServerModule = {
  operations: [
    getContents,
    getHandbookPage,
    getHandbookImage,
    searchHandbook,
    findHelp,
    createArticle,
    listArticles,
    getArticle,
    updateArticle,
    deleteArticle,
    reorderArticles,
  ],
  settings: handbookSettings,
  search: [handbookSearch],
  loadSample: loadSampleArticle,
};
