export * from "./shared/limits";
export * from "./shared/preview";
export * from "./shared/source";
export * from "./shared/sync";
