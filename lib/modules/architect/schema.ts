export * from "./shared/blueprint";
export * from "./shared/blueprint-file";
export * from "./shared/column";
export * from "./shared/generation";
export * from "./shared/spellings";
