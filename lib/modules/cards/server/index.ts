import type { ServerModule } from "@/lib/platform/server-module";
import { assembleBatchJob } from "./batches/assemble-batch";
import { cancelCardBatch } from "./batches/cancel-batch";
import { createCardBatch } from "./batches/create-batch";
import { downloadCardBatch } from "./batches/download-batch";
import { drawChunkJob } from "./batches/draw-chunk";
import { expireFilesSchedule } from "./batches/expire-files";
import { getCardBatch } from "./batches/get-batch";
import { getCardCalibration } from "./batches/get-calibration";
import { listCardBatches, listCardBatchOptions } from "./batches/list-batches";
import { listCardBatchFailures } from "./batches/list-failures";
import { preflightCardBatch } from "./batches/preflight-batch";
import { retryCardBatch } from "./batches/retry-batch";
import { exportIssuedCards } from "./issued/export-cards";
import { listIssuedCardOptions, listIssuedCards } from "./issued/list-cards";
import { reissueCard } from "./issued/reissue-card";
import { revokeIssuedCard, revokeIssuedCards } from "./issued/revoke-cards";
import { cardsHome, templateSearch } from "./overview";
import { loadSample } from "./sample";
import { cardSettings } from "./settings";
import { listCardSourceFields } from "./sources/list-source-fields";
import { listCardSourceRows } from "./sources/list-source-rows";
import { listCardSources } from "./sources/list-sources";
import { createCardTemplate } from "./templates/create-template";
import { deleteCardTemplate } from "./templates/delete-template";
import { exportCardTemplate } from "./templates/export-template";
import { getCardPicture } from "./templates/get-picture";
import { getCardTemplate } from "./templates/get-template";
import { importCardTemplate } from "./templates/import-template";
import { layOutCardTemplate } from "./templates/lay-out-template";
import { listCardTemplateOptions, listCardTemplates } from "./templates/list-templates";
import { previewCardTemplate } from "./templates/preview-template";
import { updateCardTemplate } from "./templates/update-template";

export { checkPrintable, type HeldCard, heldCards, issueMissingCards, readCardCopies } from "./issued/card-copies";
export { checkCard } from "./issued/check-card";
export { readHolders } from "./sources/holders";
export { type CardSource, registerCardSource, type SourceRow } from "./sources/card-source";
export { listCardSourceFields, listCardSourceRows, listCardSources };
export {
  createCardTemplate,
  deleteCardTemplate,
  getCardTemplate,
  layOutCardTemplate,
  listCardTemplates,
  updateCardTemplate,
};
export { cancelCardBatch, createCardBatch, getCardBatch, retryCardBatch };
export { listIssuedCards, reissueCard, revokeIssuedCard, revokeIssuedCards };

export const cardsModule: ServerModule = {
  operations: [
    listCardSources,
    listCardSourceFields,
    listCardSourceRows,
    listCardTemplates,
    listCardTemplateOptions,
    createCardTemplate,
    getCardTemplate,
    updateCardTemplate,
    deleteCardTemplate,
    exportCardTemplate,
    importCardTemplate,
    layOutCardTemplate,
    getCardPicture,
    previewCardTemplate,
    getCardCalibration,
    preflightCardBatch,
    listCardBatches,
    listCardBatchOptions,
    createCardBatch,
    getCardBatch,
    cancelCardBatch,
    retryCardBatch,
    listCardBatchFailures,
    downloadCardBatch,
    listIssuedCards,
    listIssuedCardOptions,
    exportIssuedCards,
    revokeIssuedCard,
    revokeIssuedCards,
    reissueCard,
  ],
  settings: cardSettings,
  jobs: [drawChunkJob, assembleBatchJob],
  schedules: [expireFilesSchedule],
  search: [templateSearch],
  home: cardsHome,
  loadSample,
};
