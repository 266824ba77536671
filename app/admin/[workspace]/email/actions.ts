"use server";

import { action } from "@/app/_server/action";
import * as mail from "@/lib/modules/mail/server";
import * as mailings from "@/lib/modules/mailings/server";

export const saveTemplate = action(mail.saveEmailTemplate);
export const deleteTemplate = action(mail.deleteEmailTemplate);
export const testTemplate = action(mail.testEmailTemplate);
export const retryMessages = action(mail.retryEmailMessages);
export const cancelMessages = action(mail.cancelEmailMessages);
export const savePreferences = action(mail.updateEmailPreferences);
export const cancelMailing = action(mailings.cancelMailing);
export const retryMailing = action(mailings.retryMailing);
export const unsubscribe = action(mailings.unsubscribeRecipient);
