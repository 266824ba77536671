export { CardFacts } from "./card-grid";
export { DataView } from "./data-view";
export type * from "./definition";
