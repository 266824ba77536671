export * from "./shared/campaign";
export * from "./shared/code";
export * from "./shared/code-text";
export * from "./shared/redeem-page";
export * from "./shared/redeem-settings";
export * from "./shared/redemption";
export * from "./shared/refusals";
export * from "./shared/window";
