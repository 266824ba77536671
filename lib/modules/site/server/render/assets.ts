import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readPackageFile } from "@/lib/platform/package-file";
import { packageRoot } from "@/lib/platform/package-root";
import { blockViews } from "../views";

export const ASSETS_PATH = "/_site/assets/";

const FONTS = ["inter", "source-serif-4", "noto-sans-arabic"];
const SHEETS = ["base.css", "frame.css", "blocks.css", "media.css"];

interface Assets {
  /** Its name changes with its contents, so browsers may keep it for ever. */
  stylesheet: { name: string; text: string };
  script: string;
  /** Paths in their packages, by the names that the stylesheet uses. */
  fonts: Map<string, string>;
}

/** Enough for files that are written with this in mind: no comment's mark or run of spaces is inside a string. */
function compact(source: string): string {
  return source
    .replace(/\/\*[^]*?\*\/|^\s*\/\/.*$/gm, "")
    .replace(/\s*\n\s*/g, "\n")
    .trim();
}

function load(): Assets {
  const own = (name: string): string => readFileSync(join(packageRoot(), "content", "site", name), "utf8");
  const families = FONTS.map((family) => `@fontsource-variable/${family}`).map((name) => ({
    name,
    faces: readPackageFile(`${name}/wght.css`).toString(),
  }));
  const fonts = families.flatMap(({ name, faces }) =>
    (faces.match(/files\/[\w-]+\.woff2/g) ?? []).map((file): [string, string] => [file, `${name}/${file}`]),
  );
  const sheets = [
    ...families.map(({ faces }) => faces),
    ...SHEETS.map(own),
    ...[...blockViews.values()].flatMap(({ styles }) => styles ?? []),
  ];
  const text = compact(sheets.join("\n"));
  const name = `site-${createHash("sha256").update(text).digest("hex").slice(0, 12)}.css`;
  return { stylesheet: { name, text }, script: compact(own("enhance.js")), fonts: new Map(fonts) };
}

let loaded: Assets | undefined;

export function siteAssets(): Assets {
  if (process.env.NODE_ENV === "development") return load();
  return (loaded ??= load());
}
