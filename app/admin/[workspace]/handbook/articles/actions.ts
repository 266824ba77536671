"use server";

import { action } from "@/app/_server/action";
import { createArticle, deleteArticle, reorderArticles, updateArticle } from "@/lib/modules/handbook/server";

export const create = action(createArticle);
export const update = action(updateArticle);
export const remove = action(deleteArticle);
export const reorder = action(reorderArticles);
