import { DEFAULT_LOCALE, msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { EmailMessage, Prisma } from "@/lib/platform/db";
import { decrypt, encrypt } from "@/lib/platform/secrets";
import type { LayoutName, Rendered } from "../../schema";
import { parseMailTokens } from "../render/marks";
import { type Copy, createRenderer, fillingFor, fillSubject } from "../render/renderer";
import type { MailValue, MailValues } from "../render/values";
import { chooseCopy, tokensInCopy, workspaceValues } from "../templates/choose-copy";
import { type Template, toTemplate } from "../templates/stored-template";

const CONTENT_FORMAT = 1;
const DAY_MS = 86_400_000;

type Entries = [string, MailValue][];

/** The wording as it was when the message was queued, and the values that are no secret. */
interface Content extends Pick<Copy, "subject" | "body" | "locale" | "secrets"> {
  format: number;
  layout?: LayoutName;
  values: Entries;
}

interface NewMessage {
  copy: Copy;
  values: MailValues;
  label: string;
  address: string;
  /** How long it is worth sending. */
  days: number;
  key?: string;
  record_id?: string;
  collection_id?: string;
}

export async function queueMessage(context: Context, template: Template, message: NewMessage): Promise<EmailMessage> {
  const { copy, values, days, ...columns } = message;
  const { subject, body, locale, secrets } = copy;
  const used = new Set(tokensInCopy({ subject, body: body + copy.footer }).map(({ path }) => path));
  const entries = [...values].filter(([name]) => used.has(name));
  const hidden = entries.filter(([name]) => secrets.includes(name));
  const shown = entries.filter((entry) => !hidden.includes(entry));
  const content: Content = {
    format: CONTENT_FORMAT,
    subject,
    body,
    locale,
    secrets,
    layout: template.wording.layout,
    values: shown,
  };
  return context.db.emailMessage.create({
    data: {
      ...columns,
      template: template.key,
      // A field may be made private later, so what a record filled is never shown again.
      subject: columns.record_id
        ? null
        : fillSubject(parseMailTokens(subject), fillingFor(copy, context.workspace, values)),
      content: content as unknown as Prisma.InputJsonObject,
      secrets: hidden.length ? encrypt(JSON.stringify(hidden)) : null,
      expires_at: new Date(Date.now() + days * DAY_MS),
    },
  });
}

/** `reveal` is for the mail server alone. Without it, the secrets are not even decrypted. */
export async function renderQueued(
  context: Context,
  row: EmailMessage,
  reveal: boolean,
): Promise<Rendered & { locale: string }> {
  const { subject, body, locale, secrets, layout, values } = row.content as unknown as Content;
  const wording = { subject: { [locale]: subject }, body: { [locale]: body }, layout };
  const copy = { ...chooseCopy({ ...toTemplate(row.template), wording }, locale, DEFAULT_LOCALE), secrets };
  const standIn = translate(msg("mail.outbox.hidden_link"), context.actor.locale);
  const hidden = reveal && row.secrets ? (JSON.parse(decrypt(row.secrets)) as Entries) : [];
  const all = [
    ...workspaceValues(context.workspace),
    ...secrets.map((name) => [name, standIn] as const),
    ...values,
    ...hidden,
  ];
  return { ...(await createRenderer(copy, context.workspace)(context, new Map(all))), locale };
}
