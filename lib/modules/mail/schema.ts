export * from "./shared/message";
export * from "./shared/template";
export * from "./shared/wording";
