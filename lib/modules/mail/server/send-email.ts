import { localise } from "@/lib/core/localised";
import { DEFAULT_LOCALE, type Message, msg, translate } from "@/lib/core/messages";
import type { TokenValue } from "@/lib/core/tokens";
import type { Context } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import type { EmailDefinition } from "./definition";
import { queueMessage } from "./outbox/queue-message";
import type { MailValue } from "./render/values";
import { chooseCopy, workspaceValues } from "./templates/choose-copy";
import { loadTemplate } from "./templates/stored-template";

/** A message from the catalogue is put into the language that the email turns out to be in. */
type Given = TokenValue | number | Message | Message[];

interface Envelope<Name extends string> {
  to: string;
  /** The workspace's default unless given. */
  locale?: string;
  tokens: Record<Name, Given>;
  /** One message is sent for a key, however often its cause runs. */
  key?: string;
  /** Set it whenever a value comes from a record, so that erasing the record erases the message. */
  record_id?: string;
  /** How long it is worth sending: 3 unless given. */
  days?: number;
}

function toValue(given: Given, locale: string): MailValue {
  if (typeof given === "number") return new Intl.NumberFormat(locale).format(given);
  if (typeof given !== "object" || "date" in given) return given ?? "";
  return [given]
    .flat()
    .map((message) => translate(message, locale))
    .join("\n");
}

/** Puts an email in the outbox, in the caller's transaction and in the workspace's wording. */
export async function sendEmail<Name extends string>(
  context: Context,
  definition: EmailDefinition<Name>,
  { to, locale, tokens, key, record_id, days = 3 }: Envelope<NoInfer<Name>>,
): Promise<void> {
  if (definition.audience === "account" || definition.audience === "records") {
    throw new Error(`${definition.key} is for ${definition.audience}, so it cannot be sent with sendEmail.`);
  }
  const { db, workspace } = context;
  if (key && (await db.emailMessage.count({ where: { key } }))) return;
  const template = await loadTemplate(context, definition.key);
  const [home = DEFAULT_LOCALE] = workspace.locales;
  const copy = chooseCopy(template, locale ?? home, home);
  const given = Object.entries<Given>(tokens).map(([name, value]) => [name, toValue(value, copy.locale)] as const);
  const values = new Map([...workspaceValues(workspace), ...given]);
  await queueMessage(context, template, {
    copy,
    values,
    // In one language whoever caused it, so that the outbox's filter has one choice for each email.
    label: localise(definition.label, home, DEFAULT_LOCALE),
    address: to,
    key,
    record_id,
    days,
  });
}

interface FinishedWork<Name extends string> {
  key: string;
  status: "completed" | "failed";
  /** Below `/admin/{workspace}`. */
  path: string;
  tokens: Record<Exclude<Name, "name" | "status" | "link">, Given>;
}

/** Tells the person who started long work that it has ended, unless they have asked not to be told. */
export async function emailFinishedWork<Name extends string>(
  context: Context,
  definition: EmailDefinition<Name>,
  { key, status, path, tokens }: FinishedWork<NoInfer<Name>>,
): Promise<void> {
  const { db, actor, workspace } = context;
  const member = await db.member.findFirst({
    where: { user_id: actor.id },
    select: { id: true, user: { select: { name: true, email: true, locale: true } } },
  });
  if (!member || (await db.emailPreference.count({ where: { member_id: member.id, finished_work: false } }))) return;
  const { name, email, locale } = member.user;
  const common = {
    name,
    status: msg(`admin.work.status.${status}`),
    link: `${env().APP_URL}/admin/${workspace.slug}${path}`,
  };
  await sendEmail<string>(context, definition, { to: email, locale, key, tokens: { ...tokens, ...common } });
}
