export interface SecretColumn {
  table: string;
  /** Text or JSON. It may hold several results of `encrypt`, anywhere in it. */
  column: string;
  /** The text column that tells rows apart: `id` unless given. */
  key?: string;
  /** The folder under `lib` whose code fills it. A test fails on code that encrypts and is not named here. */
  owner: string;
}

/** Every column that holds what `encrypt` returns. */
export const SECRET_COLUMNS: SecretColumn[] = [
  { owner: "platform/auth", table: "users", column: "totp_secret" },
  { owner: "modules/webhooks", table: "webhook_endpoints", column: "secret" },
  { owner: "modules/webhooks", table: "webhook_endpoints", column: "previous_secret" },
  { owner: "modules/mail", table: "email_messages", column: "secrets" },
  { owner: "modules/sources", table: "sources", column: "secret" },
  { owner: "modules/sources", table: "sources", column: "url_secrets" },
  { owner: "modules/calendar", table: "calendar_subscriptions", column: "url" },
  { owner: "modules/connect", table: "connect_installations", column: "code_verifier" },
  { owner: "modules/connect", table: "connect_installations", column: "refresh_token" },
  { owner: "modules/connect", table: "connect_installations", column: "signing_key" },
  { owner: "modules/support", table: "support_widgets", column: "api_key", key: "workspace_id" },
  { owner: "modules/support", table: "support_widgets", column: "signing_secret", key: "workspace_id" },
];
