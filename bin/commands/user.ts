import { passwordResetUrl, verifyAddress } from "@/lib/platform/auth/operator";
import { env } from "@/lib/platform/env";
import { setOperator } from "@/lib/platform/operator/operators";
import { visitInstance } from "../process/instance";
import { say } from "../say";

function handOver(url: string, email: string): void {
  say(`Give this link to ${email}. It works once, within a day.`);
  console.log(url);
}

export async function resetPassword(
  email: string,
  options: { workspace?: string; removeTwoFactor?: boolean },
): Promise<void> {
  await visitInstance();
  handOver(await passwordResetUrl(email, options), email);
}

export async function verify(email: string, options: { workspace?: string }): Promise<void> {
  await visitInstance();
  const outcomes = {
    verified: `${email} is now verified.`,
    merged: `The membership now belongs to the account that was already verified as ${email}.`,
    already_verified: `${email} was already verified.`,
  };
  const { outcome, reset_url } = await verifyAddress(email, options);
  console.log(outcomes[outcome]);
  if (!reset_url) return;
  say("An inviter may have chosen its password, so that no longer works, and its devices are signed out.");
  handOver(reset_url, email);
}

export async function operator(email: string, { remove = false }: { remove?: boolean }): Promise<void> {
  await visitInstance();
  await setOperator(email, !remove);
  console.log(remove ? `${email} is not an operator.` : `${email} can now open ${env().APP_URL}/operator.`);
}
