import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ICON_NAMES } from "@/components/ui/icons";

const css = readFileSync("app/globals.css", "utf8");
const sources = ["app", "components", "lib/modules"].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(folder, name)),
);
const screens = sources.filter((file) => file.endsWith(".tsx"));

function uses(pattern, files = screens) {
  return files.flatMap((file) => (readFileSync(file, "utf8").match(pattern) ?? []).map((use) => `${file}: ${use}`));
}

function luminance(token, theme) {
  const values = new RegExp(`--color-${token}: (.*);`).exec(css)[1].match(/#\w+/g);
  const channels = (theme === "dark" ? values.at(-1) : values[0])
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16) / 255);
  const [red, green, blue] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each(["light", "dark"])("text reads at 4.5:1, and outlines at 3:1, on every %s surface", (theme) => {
  const surfaces = ["canvas", "surface", "raised", "subtle"];
  const tones = ["danger", "success", "warning", "info"];
  const on = (backs, fronts, least) => backs.flatMap((back) => fronts.map((front) => ({ front, back, least })));
  const pairs = [
    ...on(surfaces, ["text", "muted", "accent-text", ...tones], 4.5),
    ...on(surfaces, ["outline", "focus"], 3),
    ...tones.flatMap((tone) => on([`${tone}-soft`], [tone, "text", "muted"], 4.5)),
    ...on(["accent-soft"], ["accent-text", "text", "muted"], 4.5),
    ...on(["accent", "accent-hover"], ["on-accent"], 4.5),
    ...on(["danger"], ["on-danger"], 4.5),
  ];
  const faint = pairs.filter(({ front, back, least }) => {
    const [low, high] = [luminance(front, theme), luminance(back, theme)].sort((a, b) => a - b);
    return (high + 0.05) / (low + 0.05) < least;
  });
  expect(faint).toEqual([]);
});

// Tailwind ignores a class that it does not know, so nothing else would say.
test("screens use only the role colours, the type scale and the one shadow", () => {
  const colours = /(?<![\w-])(bg|text|border|ring|fill|stroke|outline)-(white|black|[a-z]{3,}-[1-9]\d?0)(?![\w-])/g;
  expect(uses(colours)).toEqual([]);
  expect(uses(/(?<![\w-])(text-\dxl|shadow-(2?xs|sm|md|lg|2?xl))(?![\w-])/g)).toEqual([]);
});

test("screens use logical sides, so that they mirror", () => {
  const physical = /(?<=["\s:`])(-?[mp][lr]-(\d|auto|px)|text-(left|right)\b|(border|rounded)-[lr](?![a-z]))/g;
  expect(uses(physical)).toEqual([]);
});

test("every icon that is named exists", () => {
  const named = uses(/(?<=icon: "|<Icon name=")[a-z\d-]+(?=")/g, sources);
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((use) => !ICON_NAMES.includes(use.split(": ")[1]))).toEqual([]);
});
