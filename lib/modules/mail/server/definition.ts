import type { LocalisedText } from "@/lib/core/localised";
import type { TokenValue } from "@/lib/core/tokens";
import type { Audience, LayoutName } from "../schema";
import type { Layout } from "./render/layouts";

export interface TokenDefinition {
  /** Shown beside the token in the editor. */
  description: LocalisedText;
  /** What previews show. */
  sample: NonNullable<TokenValue>;
  /** Takes its place in these locales. */
  samples?: Record<string, string>;
  /** A body that lacks it cannot be saved. */
  required?: boolean;
  /** A link that lets its holder in. It is encrypted until sent, hidden in the outbox, and never part of another link. */
  secret?: boolean;
}

/** An email that the product sends. Texts are English, or by locale. */
export interface EmailDefinition<Name extends string = string> {
  /** Workspaces store their wording under it, so it never changes. */
  key: string;
  label: LocalisedText;
  description: LocalisedText;
  audience: Audience;
  /** `{workspace.name}` needs no entry. */
  tokens: Record<Name, TokenDefinition>;
  subject: LocalisedText;
  /** HTML. A paragraph that holds only a link becomes a button. */
  body: LocalisedText;
  /** `standard` unless given. */
  layout?: LayoutName | Layout;
}

export function defineEmail<Name extends string>(definition: EmailDefinition<Name>): EmailDefinition<Name> {
  return definition;
}
