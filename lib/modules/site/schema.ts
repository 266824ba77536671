export * from "./shared/page";
export * from "./shared/settings";
export * from "./shared/slug";
export * from "./shared/theme";
