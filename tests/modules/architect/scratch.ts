import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";

const SOURCE = [
  "app",
  "bin",
  "components",
  "content",
  "dist",
  "jobs",
  "lib",
  "prisma",
  "scripts",
  "tests",
  "blueprints",
];
const SETTINGS = ["package.json", "package-lock.json", "tsconfig.json", "prisma.config.ts", ".prettierrc.json"];
const TOOLS = ["eslint.config.mjs", "vitest.config.mjs", "next.config.mjs"];

/** A copy of this checkout that shares its node_modules. */
export function copyCheckout() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "tungsten-checkout-")));
  for (const path of [...SOURCE, ...SETTINGS, ...TOOLS].filter((path) => existsSync(path))) {
    // With their times, so that the Prisma client does not look stale.
    cpSync(path, join(root, path), { recursive: true, preserveTimestamps: true });
  }
  symlinkSync(realpathSync("node_modules"), join(root, "node_modules"), "junction");

  /** Runs Node there, on this test file's database. */
  function node(args, input = "", settings = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("VITEST"));
    const env = { ...Object.fromEntries(inherited), ...settings };
    return new Promise((resolve) => {
      const child = execFile(process.execPath, args, { cwd: root, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? 1) : 0, stdout, stderr }),
      );
      child.stdin.on("error", () => undefined).end(input);
    });
  }

  const read = (path) => readFileSync(join(root, path), "utf8");
  const write = (path, text) => writeFileSync(join(root, path), text);
  return {
    root,
    node,
    read,
    write,
    has: (path) => existsSync(join(root, path)),
    edit(path, from, to) {
      expect(read(path)).toContain(from);
      write(
        path,
        read(path).replace(from, () => to),
      );
    },
    /** What it prints, having checked that it succeeded. */
    async succeed(args, input?) {
      const { code, stdout, stderr } = await node(args, input);
      expect(code, stdout + stderr).toBe(0);
      return stdout;
    },
    remove: () => rmSync(root, { recursive: true, force: true }),
  };
}
