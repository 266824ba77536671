import { z } from "zod";
import { type Limit, parseRateLimit } from "@/lib/core/rate-limit-text";
import { defineSettings, env } from "../env";
import { isMailbox } from "./mailbox";

const NAMED = /^\s*"?([^"<>\p{Cc}]*?)"?\s*<([^<>]+)>\s*$/u;

export interface Sender {
  name: string;
  address: string;
}

function toSender(text: string): Sender {
  const [, name = "", address = text.trim()] = NAMED.exec(text) ?? [];
  return { name, address };
}

/** docs/mail.md describes them. */
export const mailSettings = defineSettings(
  "mail",
  z.object({
    SMTP_URL: z
      .url({ protocol: /^smtps?$/, hostname: /./, error: "must be a URL such as smtp://user:password@host:587" })
      .optional(),
    MAIL_FROM: z
      .string()
      .transform(toSender)
      .refine(({ address }) => isMailbox(address), "must be an address such as Tungsten <no-reply@example.org>")
      .optional(),
    MAIL_RATE_LIMIT: z
      .string()
      .transform(parseRateLimit)
      .pipe(z.custom<Limit>(Boolean, "must be messages and minutes, such as 1000,60"))
      .prefault("1000,60"),
  }),
);

export function canSendMail(): boolean {
  return Boolean(mailSettings().SMTP_URL);
}

/** The domain in Message-IDs and the default sender. An IP address is not one. */
export function mailDomain(): string {
  const { hostname } = new URL(env().APP_URL);
  return /^[\d.]+$|:/.test(hostname) ? "localhost" : hostname;
}

export function instanceSender(): Sender {
  const { name, address } = mailSettings().MAIL_FROM ?? { address: `no-reply@${mailDomain()}` };
  return { name: name || "Tungsten", address };
}
