"use server";

import { refresh } from "next/cache";
import QRCode from "qrcode";
import { action } from "@/app/_server/action";
import { attempt } from "@/app/_server/attempt";
import { rememberIntent } from "@/app/_server/oidc";
import { signedIn } from "@/app/_server/session";
import { confirmationSchema } from "@/lib/core/account";
import type { Result } from "@/lib/core/errors";
import { byIdSchema } from "@/lib/core/schemas";
import { leaveWorkspace } from "@/lib/modules/team/server";
import { changePassword, confirmIdentity, updateProfile } from "@/lib/platform/auth/account";
import { requestAddressChange, requestAddressCheck } from "@/lib/platform/auth/address-check";
import { unlinkIdentities } from "@/lib/platform/auth/identities";
import { readForm } from "@/lib/platform/auth/read-form";
import { revokeOtherSessions, type SignedIn } from "@/lib/platform/auth/sessions";
import {
  beginTwoFactor,
  disableTwoFactor,
  enableTwoFactor,
  replaceRecoveryCodes,
} from "@/lib/platform/auth/two-factor";

function ownAction<T>(
  change: (session: SignedIn, input: unknown) => Promise<T>,
): (input: unknown) => Promise<Result<T>> {
  return (input) =>
    attempt(async () => {
      const outcome = await change(await signedIn(), input);
      refresh();
      return outcome;
    });
}

export const saveProfile = ownAction(updateProfile);
export const checkAddress = ownAction(requestAddressCheck);
export const changeAddress = ownAction(requestAddressChange);
export const savePassword = ownAction(changePassword);
export const turnOnTwoFactor = ownAction(enableTwoFactor);
export const turnOffTwoFactor = ownAction(disableTwoFactor);
export const newRecoveryCodes = ownAction(replaceRecoveryCodes);
export const disconnectProvider = ownAction(unlinkIdentities);
export const leave = action(leaveWorkspace);

export const startTwoFactor = ownAction(async (session, input) => {
  const { secret, uri } = await beginTwoFactor(session, input);
  return { secret, image: await QRCode.toDataURL(uri, { margin: 3, scale: 6 }) };
});

export const prepareConnection = ownAction(async (session, input) => {
  await confirmIdentity(session, readForm(confirmationSchema, input).current_password);
  await rememberIntent({ linkSession: session.sessionId });
});

export const revokeSessions = ownAction((session, input) =>
  revokeOtherSessions(session, readForm(byIdSchema.partial(), input).id),
);
