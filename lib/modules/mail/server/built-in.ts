import type { Audience } from "../schema";
import { customEmails } from "./custom";
import { type DefaultCopy, defaultText } from "./default-copy";
import type { EmailDefinition, TokenDefinition } from "./definition";

type Described = keyof DefaultCopy["tokens"];

function token(described: Described, sample: TokenDefinition["sample"], rules = {}): TokenDefinition {
  return { description: defaultText(({ tokens }) => tokens[described]), sample, ...rules };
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
const name = token("name", "Amara Okonjo");
const secretLink = token("secret_link", LINK, { required: true, secret: true });
const status = token("status", "Completed");

/** What every email of a workspace can use. */
export const WORKSPACE_TOKENS = { "workspace.name": token("workspace", "") };

/** What mail to records can use beside their fields. A field of the same key comes first, except for `code`. */
export const RECORD_TOKENS = {
  name,
  code: token("code", "7KQ4-M2XD-9HTB"),
  "code.link": token("code_link", LINK),
  "code.campaign": token("code_campaign", "Summer festival"),
  "code.rewards": token("code_rewards", "500 coins"),
  "code.expires": token("code_expires", DAY),
  "card.serial": token("card_serial", "000042"),
  "card.link": token("card_link", LINK),
  "card.expires": token("card_expires", DAY),
  unsubscribe_link: token("unsubscribe_link", LINK, { secret: true }),
};

export const invitationEmail = builtIn("invitation", "guests", {
  inviter: token("inviter", "Mateo Quiñones"),
  role: token("role", "Editor"),
  link: secretLink,
  expires: token("link_expires", DAY),
});

export const batchFinishedEmail = builtIn("batch-finished", "members", {
  name,
  batch: token("batch", "Staff card"),
  status,
  summary: token("summary", "240 cards are ready."),
  completed: token("completed", "240"),
  failed: token("failed", "0"),
  link: token("result_link", LINK),
});

export const importFinishedEmail = builtIn("import-finished", "members", {
  name,
  file: token("file", "students.xlsx"),
  status,
  summary: token("summary", "212 created, 28 updated, 3 rejected."),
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
