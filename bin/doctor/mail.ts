import { SetupError } from "@/lib/platform/env";
import { instanceSender, mailSettings } from "@/lib/platform/mail/settings";
import { openCourier, type Refusal } from "@/lib/platform/mail/smtp";
import type { Finding } from "./checks";

const FAULTS: Partial<Record<Refusal["reason"], string>> = {
  login_refused: "refuses its user name or password",
  insecure: "offers no TLS that can be trusted. Check its certificate, and that smtps:// is used only for port 465",
};

/** Connects and signs in. It sends nothing. */
export async function mail(): Promise<Finding> {
  const { SMTP_URL, MAIL_FROM } = mailSettings();
  if (!SMTP_URL) return { status: "ok", message: "Not sent: it waits in each outbox until SMTP_URL is set." };
  const courier = await openCourier();
  const refusal = await courier.check().finally(() => courier.close());
  if (refusal) {
    const fault = FAULTS[refusal.reason] ?? "cannot be used";
    throw new SetupError(`The mail server in SMTP_URL ${fault}: ${refusal.detail}`);
  }
  const found = `The mail server answers. Mail is sent from ${instanceSender().address}.`;
  if (MAIL_FROM) return { status: "ok", message: found };
  return { status: "warning", message: `${found} Set MAIL_FROM to an address that the server may send from.` };
}
