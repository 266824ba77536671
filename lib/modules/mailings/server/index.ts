import type { ServerModule } from "@/lib/platform/server-module";
import { cancelMailing, retryMailing } from "./change-mailing";
import { createMailing, preflightMailing } from "./create-mailing";
import { getMailing, listMailings, previewMailingMessage } from "./get-mailings";
import { awaitCardsJob } from "./queue-recipients";
import { deliverMailings, pruneMailings } from "./schedules";
import { unsubscribeRecipient } from "./subscriptions";

export { openSubscription, type Subscription } from "./subscriptions";
export {
  cancelMailing,
  createMailing,
  getMailing,
  preflightMailing,
  previewMailingMessage,
  retryMailing,
  unsubscribeRecipient,
};

export const mailingsModule: ServerModule = {
  operations: [
    preflightMailing,
    createMailing,
    listMailings,
    getMailing,
    cancelMailing,
    retryMailing,
    previewMailingMessage,
    unsubscribeRecipient,
  ],
  jobs: [awaitCardsJob],
  schedules: [deliverMailings, pruneMailings],
};
