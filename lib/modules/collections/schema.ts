export * from "./shared/changes";
export * from "./shared/collection";
export * from "./shared/field";
export * from "./shared/field-types";
export * from "./shared/privacy";
export * from "./shared/record";
export * from "./shared/starters";
export * from "./shared/values";
export type { FieldSetting, FieldTypeDefinition, FieldValue, Formatting, JsonValue } from "./shared/types/definition";
