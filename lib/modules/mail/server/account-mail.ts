import { claimAccountEmails, linkOf, settleAccountEmail } from "@/lib/platform/auth/account-emails";
import type { AccountEmail } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { canSendMail, instanceSender } from "@/lib/platform/mail/settings";
import { CONNECTIONS, type Courier, openCourier, RETRY_SECONDS } from "@/lib/platform/mail/smtp";
import { createRenderer } from "./render/renderer";
import { chooseCopy } from "./templates/choose-copy";
import { toTemplate } from "./templates/stored-template";

/** From the definition alone: no workspace has any say in it. */
async function send(courier: Courier, row: AccountEmail): Promise<void> {
  const { id, kind, address, tries } = row;
  const copy = chooseCopy(toTemplate(kind), row.locale);
  const values = new Map(Object.entries({ address, link: linkOf(row) ?? "" }));
  const rendered = await createRenderer(copy, { ...instanceSender(), time_zone: "UTC" })(null, values);
  const refusal = await courier.send({ ...rendered, id, to: address, locale: copy.locale });
  // No outbox shows these, so the log is where an operator learns of a failure.
  if (refusal) log().warn({ kind, ...refusal }, "An email about an account was not sent");
  await settleAccountEmail(row, refusal?.temporary ? RETRY_SECONDS[tries - 1] : undefined);
}

export async function deliverAccountMail(): Promise<void> {
  const rows = canSendMail() ? await claimAccountEmails(CONNECTIONS) : [];
  if (!rows.length) return;
  const courier = await openCourier();
  await Promise.all(rows.map((row) => send(courier, row))).finally(() => courier.close());
}
