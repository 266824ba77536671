export * from "./shared/audit";
export * from "./shared/authority";
export * from "./shared/people";
export * from "./shared/workspace";
