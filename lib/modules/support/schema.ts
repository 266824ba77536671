export * from "./shared/action";
export * from "./shared/boot";
export * from "./shared/options";
