import { passwordResetUrl, verifyAddress } from "@/lib/platform/auth/operator";
import { env } from "@/lib/platform/env";
import { setOperator } from "@/lib/platform/operator/operators";
import { visitInstance } from "../process/instance";
import { say } from "../say";

export async function resetPassword(
  email: string,
  options: { workspace?: string; removeTwoFactor?: boolean },
): Promise<void> {
  await visitInstance();
  const url = await passwordResetUrl(email, options);
  say(`Give this link to ${email}. It works once, within a day.`);
  console.log(url);
}

export async function verify(email: string, options: { workspace?: string }): Promise<void> {
  await visitInstance();
  const outcomes = {
    verified: `${email} is now verified.`,
    merged: `The membership now belongs to the account that was already verified as ${email}.`,
    already_verified: `${email} was already verified.`,
  };
  console.log(outcomes[await verifyAddress(email, options)]);
}

export async function operator(email: string, { remove = false }: { remove?: boolean }): Promise<void> {
  await visitInstance();
  await setOperator(email, !remove);
  console.log(remove ? `${email} is not an operator.` : `${email} can now open ${env().APP_URL}/operator.`);
}
