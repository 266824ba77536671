export { BarList } from "./bar-list";
export { TimeChart } from "./time-chart";
