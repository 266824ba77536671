export * from "./shared/limits";
export * from "./shared/options";
export * from "./shared/preview";
export * from "./shared/read-options";
export * from "./shared/report";
