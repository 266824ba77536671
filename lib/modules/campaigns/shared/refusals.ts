/** Every `error` of the redeem API, with its status. New ones use statuses that compatible clients already know. */
export const REFUSAL_STATUS = {
  code_not_found: 404,
  code_already_redeemed: 409,
  campaign_not_started: 422,
  campaign_expired: 410,
  code_limit_reached: 409,
  code_disabled: 410,
  campaign_paused: 422,
  player_required: 422,
  player_limit_reached: 409,
  rate_limited: 429,
  invalid_request: 422,
  key_required: 401,
  invalid_key: 401,
  key_not_allowed: 403,
  origin_not_allowed: 403,
  api_disabled: 404,
  workspace_not_found: 404,
  not_found: 404,
  method_not_allowed: 405,
  prefetch_refused: 412,
} as const;

export type Refusal = keyof typeof REFUSAL_STATUS;

/** The refusals that are kept for support and charts. */
export const FAILURE_REASONS = [
  "code_not_found",
  "code_already_redeemed",
  "campaign_not_started",
  "campaign_expired",
  "code_limit_reached",
  "code_disabled",
  "campaign_paused",
  "player_required",
  "player_limit_reached",
  "rate_limited",
] as const satisfies Refusal[];

export type FailureReason = (typeof FAILURE_REASONS)[number];

export const CHANNELS = ["api", "key", "page"] as const;
export type Channel = (typeof CHANNELS)[number];
