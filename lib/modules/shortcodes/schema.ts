export * from "./shared/definition";
export * from "./shared/fields";
export * from "./shared/parse";
export { FIELD_PREFIX, tokensOf } from "./shared/tokens";
