import { localise } from "@/lib/core/localised";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import type { Audience } from "../schema";
import { customEmails } from "./custom";
import { type DefaultCopy, defaultText } from "./default-copy";
import type { EmailDefinition, TokenDefinition } from "./definition";

type Described = keyof DefaultCopy["tokens"];

function token(described: Described, sample: TokenDefinition["sample"], rules = {}): TokenDefinition {
  return { description: defaultText(({ tokens }) => tokens[described]), sample, ...rules };
}

/** A token whose sample is words, which a preview shows in the email's language. */
function worded(described: Described, sample: keyof DefaultCopy["samples"]): TokenDefinition {
  const samples = defaultText((copy) => copy.samples[sample]);
  return token(described, localise(samples, DEFAULT_LOCALE), { samples });
}

function builtIn<Name extends string>(
  key: keyof DefaultCopy["emails"],
  audience: Audience,
  tokens: Record<Name, TokenDefinition>,
): EmailDefinition<Name> {
  const text = (part: "label" | "description" | "subject") => defaultText(({ emails }) => emails[key][part]);
  const body = defaultText(({ emails }) => emails[key].body.join(""));
  return {
    key,
    audience,
    tokens,
    label: text("label"),
    description: text("description"),
    subject: text("subject"),
    body,
  };
}

// Every sample is invented.
const LINK = "https://example.org/sample-link";
const DAY = { date: "2030-06-30" };
const name = worded("name", "name");
const secretLink = token("secret_link", LINK, { required: true, secret: true });
const status = worded("status", "status");

/** What every email of a workspace can use. */
export const WORKSPACE_TOKENS = { "workspace.name": token("workspace", "") };

/** What mail to records can use beside their fields. A field of the same key comes first, except for `code`. */
export const RECORD_TOKENS = {
  name,
  code: token("code", "7KQ4-M2XD-9HTB"),
  "code.link": token("code_link", LINK),
  "code.campaign": worded("code_campaign", "campaign"),
  "code.rewards": worded("code_rewards", "rewards"),
  "code.expires": token("code_expires", DAY),
  "card.serial": token("card_serial", "000042"),
  "card.link": token("card_link", LINK),
  "card.expires": token("card_expires", DAY),
  unsubscribe_link: token("unsubscribe_link", LINK, { secret: true }),
};

export const invitationEmail = builtIn("invitation", "guests", {
  inviter: worded("inviter", "inviter"),
  role: worded("role", "role"),
  link: secretLink,
  expires: token("link_expires", DAY),
});

export const batchFinishedEmail = builtIn("batch-finished", "members", {
  name,
  batch: worded("batch", "batch"),
  status,
  summary: worded("summary", "batch_summary"),
  completed: token("completed", "240"),
  failed: token("failed", "0"),
  link: token("result_link", LINK),
});

export const importFinishedEmail = builtIn("import-finished", "members", {
  name,
  file: token("file", "students.xlsx"),
  status,
  summary: worded("summary", "import_summary"),
  created: token("created", "212"),
  updated: token("updated", "28"),
  rejected: token("rejected", "3"),
  link: token("result_link", LINK),
});

export const yourCardEmail = builtIn("your-card", "records", RECORD_TOKENS);

export const yourCodeEmail = builtIn("your-code", "records", {
  ...RECORD_TOKENS,
  code: { ...RECORD_TOKENS.code, required: true },
});

const address = token("address", "amara@example.com");

export const emailDefinitions: EmailDefinition[] = [
  yourCardEmail,
  yourCodeEmail,
  invitationEmail,
  batchFinishedEmail,
  importFinishedEmail,
  ...customEmails,
  builtIn("address-check", "account", { address, link: secretLink }),
  builtIn("address-changed", "account", { address }),
  builtIn("password-reset", "account", { address, link: secretLink }),
];

export function findDefinition(key: string): EmailDefinition | undefined {
  return emailDefinitions.find((definition) => definition.key === key);
}

/** A built-in email's name in another language. Any other label is given back as it is. */
export function relabel(label: string, locale: string): string {
  const labels = emailDefinitions.map((definition) => definition.label);
  const named = labels.find((texts) => typeof texts !== "string" && Object.values(texts).includes(label));
  return named ? localise(named, locale, DEFAULT_LOCALE) : label;
}
