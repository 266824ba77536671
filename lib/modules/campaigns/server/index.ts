import { registerCardSource } from "@/lib/modules/cards/server";
import type { ServerModule } from "@/lib/platform/server-module";
import { assignCodes, codeAssignment } from "./batches/assign-codes";
import { createCodes, generateCodesJob } from "./batches/create-codes";
import { cancelCodeBatch, getCodeBatch, listCodeBatches } from "./batches/get-batches";
import { codeImport, importCodes } from "./batches/import-codes";
import { getCodeOdds } from "./batches/odds";
import { deleteCampaign } from "./delete-campaign";
import { disableCodes, enableCodes } from "./disable-codes";
import { campaignHome, campaignSearch } from "./discovery";
import { exportCampaigns } from "./export-campaigns";
import { exportCodes } from "./export-codes";
import { getCampaign } from "./get-campaign";
import { getRedeemHistory } from "./get-history";
import { getRedeemStatistics } from "./get-statistics";
import { campaignOptions, listCampaignFields, listCampaigns } from "./list-campaigns";
import { codeOptions, listCodes } from "./list-codes";
import { exportRedemptions, listRedemptions, redemptionOptions } from "./list-redemptions";
import { pruneAttempts } from "./prune-attempts";
import { getRedeemSettings, updateRedeemSettings } from "./redeem-settings";
import {
  createRewardType,
  deleteRewardType,
  listRewardTypes,
  reorderRewardTypes,
  updateRewardType,
} from "./reward-types";
import { loadSampleCampaigns } from "./sample";
import { createCampaign, updateCampaign } from "./save-campaign";
import { campaignSettings } from "./settings";
import { undoRedemption } from "./undo-redemption";
import { voucherSource } from "./vouchers/source";
import { prepareVouchers } from "./vouchers/template";

export { personalCodes } from "./personal-codes";
export { handleRedeem, serveRedeem } from "./redeem/adapters";
export { readRedeemPage, redeemOnPage } from "./redeem/page";
export {
  assignCodes,
  cancelCodeBatch,
  createCampaign,
  createCodes,
  createRewardType,
  deleteCampaign,
  deleteRewardType,
  disableCodes,
  enableCodes,
  getCampaign,
  getRedeemHistory,
  getRedeemSettings,
  listCampaignFields,
  listCampaigns,
  listRewardTypes,
  prepareVouchers,
  reorderRewardTypes,
  undoRedemption,
  updateCampaign,
  updateRedeemSettings,
  updateRewardType,
};

registerCardSource(voucherSource);

export const campaignsModule: ServerModule = {
  operations: [
    createCampaign,
    listCampaigns,
    campaignOptions,
    listCampaignFields,
    exportCampaigns,
    getCampaign,
    updateCampaign,
    deleteCampaign,
    createCodes,
    importCodes,
    assignCodes,
    getCodeOdds,
    getCodeBatch,
    listCodeBatches,
    cancelCodeBatch,
    listCodes,
    codeOptions,
    exportCodes,
    disableCodes,
    enableCodes,
    prepareVouchers,
    listRedemptions,
    redemptionOptions,
    exportRedemptions,
    undoRedemption,
    getRedeemHistory,
    getRedeemStatistics,
    listRewardTypes,
    createRewardType,
    updateRewardType,
    reorderRewardTypes,
    deleteRewardType,
    getRedeemSettings,
    updateRedeemSettings,
  ],
  settings: campaignSettings,
  jobs: [generateCodesJob, codeImport.job, codeAssignment.job],
  schedules: [pruneAttempts],
  search: campaignSearch,
  home: campaignHome,
  loadSample: loadSampleCampaigns,
};
