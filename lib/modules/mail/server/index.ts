import { forgetExpiredAccountEmails } from "@/lib/platform/auth/account-emails";
import { mailSettings } from "@/lib/platform/mail/settings";
import type { ServerModule } from "@/lib/platform/server-module";
import { deliverAccountMail } from "./account-mail";
import { cancelEmailMessages, retryEmailMessages } from "./outbox/change-messages";
import { getEmailMessage, getMailStatus, listEmailMessageOptions, listEmailMessages } from "./outbox/list-messages";
import { deliverMessages, pruneMessages } from "./outbox/schedules";
import { getEmailPreferences, updateEmailPreferences } from "./preferences";
import { loadSampleTemplate } from "./sample";
import { getEmailTemplate, listEmailTokens } from "./templates/get-template";
import { listEmailTemplates, templateSearch } from "./templates/list-templates";
import { previewEmailTemplate, testEmailTemplate } from "./templates/preview-template";
import { deleteEmailTemplate, saveEmailTemplate } from "./templates/save-template";

export * from "./custom";
export { batchFinishedEmail, emailDefinitions, importFinishedEmail, invitationEmail, yourCardEmail } from "./built-in";
export { emailFinishedWork, sendEmail } from "./send-email";

// For sending to records.
export { type Compose, deliverDue, dueIn, type Lane } from "./outbox/deliver";
export { KEPT_DAYS } from "./outbox/schedules";
export { type FieldToken, fieldTokens, readingOf, recordValues } from "./record-tokens";
export { createRenderer, type Renderer } from "./render/renderer";
export type { MailValue } from "./render/values";
export { chooseCopy, localesOf, sampleValues, tokensInCopy, workspaceValues } from "./templates/choose-copy";
export {
  audienceOf,
  labelOf,
  loadTemplate,
  type Template,
  toTemplate,
  type Wording,
} from "./templates/stored-template";

export { deleteEmailTemplate, getEmailTemplate, listEmailTemplates, previewEmailTemplate, saveEmailTemplate };
export { cancelEmailMessages, getEmailMessage, getMailStatus, listEmailMessages, retryEmailMessages };
export { getEmailPreferences, testEmailTemplate, updateEmailPreferences };

export const mailModule: ServerModule = {
  operations: [
    listEmailTemplates,
    getEmailTemplate,
    saveEmailTemplate,
    deleteEmailTemplate,
    previewEmailTemplate,
    testEmailTemplate,
    listEmailTokens,
    listEmailMessages,
    listEmailMessageOptions,
    getEmailMessage,
    retryEmailMessages,
    cancelEmailMessages,
    getMailStatus,
    getEmailPreferences,
    updateEmailPreferences,
  ],
  settings: mailSettings,
  schedules: [deliverMessages, pruneMessages],
  chores: [
    { everyMs: 500, run: deliverAccountMail },
    { everyMs: 3_600_000, run: forgetExpiredAccountEmails },
  ],
  search: [templateSearch],
  loadSample: loadSampleTemplate,
};
