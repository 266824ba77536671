import type { Transporter } from "nodemailer";
import { isMailbox } from "./mailbox";
import { instanceSender, mailDomain, mailSettings } from "./settings";

export const CONNECTIONS = 4;
const MAX_DETAIL_LENGTH = 300;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;

const [MINUTE, HOUR] = [60, 3600];
/** The waits between attempts: about a day in all. */
export const RETRY_SECONDS = [
  5,
  30,
  2 * MINUTE,
  10 * MINUTE,
  30 * MINUTE,
  HOUR,
  2 * HOUR,
  4 * HOUR,
  8 * HOUR,
  8 * HOUR,
];

export interface Letter {
  /** Makes the Message-ID, which is therefore the same in every attempt. */
  id: string;
  to: string;
  /** Shown in place of the instance's name. The address is always the operator's. */
  senderName?: string;
  replyTo?: string;
  subject: string;
  html: string;
  text: string;
  locale: string;
  unsubscribeUrl?: string;
  attachments?: { filename: string; contentType: string; content: Buffer }[];
}

export interface Refusal {
  reason:
    | "bad_address"
    | "recipient_refused"
    | "sender_refused"
    | "rejected"
    | "login_refused"
    | "deferred"
    | "unreachable"
    | "insecure";
  temporary: boolean;
  detail?: string;
}

export interface Courier {
  /** Null when the server took it. */
  send(letter: Letter): Promise<Refusal | null>;
  /** Connects and signs in, without sending. */
  check(): Promise<Refusal | null>;
  close(): void;
}

export function messageIdOf(id: string): string {
  return `<${id}@${mailDomain()}>`;
}

/** Servers quote the address, which may be a private value. */
function withoutAddress(text: string, address: string): string {
  const local = address
    .slice(0, address.lastIndexOf("@"))
    .replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  const bare = text.replace(/[^\s<>]*@[^\s<>]*/g, "…");
  return local ? bare.replace(new RegExp(String.raw`(?<![\p{L}\p{N}])${local}(?![\p{L}\p{N}])`, "giu"), "…") : bare;
}

function toRefusal(error: unknown, address = ""): Refusal {
  const { code, command, responseCode, response, message } = error as Error & {
    code?: string;
    command?: string;
    responseCode?: number;
    response?: string;
  };
  const words = (response ?? message).slice(0, 2000).replace(/[\s\p{Cc}]+/gu, " ");
  const detail = withoutAddress(words, address).slice(0, MAX_DETAIL_LENGTH).toWellFormed();
  // nodemailer gives a bad certificate the code of any other fault in a socket.
  if (code === "ETLS" || (code === "ESOCKET" && /certificate|\bSSL\b/i.test(message)))
    return { reason: "insecure", temporary: !responseCode || responseCode < 500, detail };
  if (responseCode && responseCode < 500) return { reason: "deferred", temporary: true, detail };
  if (code === "EAUTH" || responseCode === 530) return { reason: "login_refused", temporary: false, detail };
  if (command === "RCPT TO") return { reason: "recipient_refused", temporary: false, detail };
  if (command === "MAIL FROM" && responseCode) return { reason: "sender_refused", temporary: false, detail };
  if (responseCode || code === "EENVELOPE" || code === "EMESSAGE")
    return { reason: "rejected", temporary: false, detail };
  return { reason: "unreachable", temporary: true, detail };
}

async function connect(text: string): Promise<Transporter> {
  const { default: nodemailer } = await import("nodemailer");
  const url = new URL(text);
  const defaults = {
    pool: true,
    maxConnections: CONNECTIONS,
    // The outbox does the retrying.
    maxRequeues: 0,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 60_000,
    // A relay on this machine usually has a self-signed certificate. Anywhere else, no password travels in the clear.
    ...(LOOPBACK.test(url.hostname) ? { "tls.rejectUnauthorized": false } : { requireTLS: Boolean(url.username) }),
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return nodemailer.createTransport(url.href, { disableFileAccess: true, disableUrlAccess: true });
}

function headersOf({ locale, unsubscribeUrl }: Letter): Record<string, string | { prepared: true; value: string }> {
  return {
    "Auto-Submitted": "auto-generated",
    "Content-Language": locale,
    ...(unsubscribeUrl && {
      // Unfolded, because some providers miss a link that starts on a second line.
      "List-Unsubscribe": { prepared: true, value: `<${unsubscribeUrl}>` },
      "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
    }),
  };
}

/** Connections to the server in `SMTP_URL`, kept until `close`. */
export async function openCourier(): Promise<Courier> {
  const url = mailSettings().SMTP_URL;
  if (!url) throw new Error("No mail can be sent without SMTP_URL.");
  const transport = await connect(url);
  return {
    async send(letter) {
      const { id, to, senderName, replyTo, subject, html, text, attachments } = letter;
      if (!isMailbox(to)) return { reason: "bad_address", temporary: false };
      const { name, address } = instanceSender();
      try {
        await transport.sendMail({
          messageId: messageIdOf(id),
          from: { name: senderName?.replace(/[\s\p{Cc}]+/gu, " ") ?? name, address },
          to: { name: "", address: to },
          replyTo: replyTo && { name: "", address: replyTo },
          headers: headersOf(letter),
          ...{ subject, html, text, attachments },
        });
        return null;
      } catch (error) {
        return toRefusal(error, to);
      }
    },
    check: () => transport.verify().then(() => null, toRefusal),
    close: () => transport.close(),
  };
}
