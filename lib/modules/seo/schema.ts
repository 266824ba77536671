export * from "./shared/business";
export * from "./shared/seo";
export * from "./shared/structured-data";
export * from "./shared/texts";
