import { expect, test } from "vitest";
import { rank } from "@/components/admin/palette/rank";

const group = (heading, ...titles) => ({ heading, items: titles.map((title) => ({ id: title, title, icon: "" })) });
const commands = [
  group("Go to", "Card templates", "Campaigns", "API keys", "Élèves"),
  group("Actions", "New campaign", "Add a record to Élèves", "Sign out"),
];
const order = (search, found = []) =>
  rank(commands, found, search).flatMap(({ items }) => items.map(({ title }) => title));

test.each([
  ["camp", "Campaigns"],
  ["cmpgn", "Campaigns"],
  ["new camp", "New campaign"],
  ["campaign new", "New campaign"],
  ["KEYS", "API keys"],
  ["eleves", "Élèves"],
  ["add elev", "Add a record to Élèves"],
])("typing %s puts %s first", (search, first) => {
  expect(order(search)[0]).toBe(first);
});

test("what matches nothing finds nothing", () => {
  expect(["zzz", "(", "\\", ".*"].flatMap((search) => order(search))).toEqual([]);
});

test("a record goes below a command that starts with the search, and above one that only contains its letters", () => {
  expect(order("camp", [group("Records", "Ana Campos")])).toEqual(["Campaigns", "New campaign", "Ana Campos"]);
  expect(order("ampa", [group("Records", "Sampath")])).toEqual(["Sampath", "Campaigns", "New campaign"]);
});

test("what is both a command and a search result shows once", () => {
  expect(order("api", [group("Records", "API keys", "Apinya")])).toEqual(["API keys", "Apinya"]);
});
