import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";

const modules = readdirSync(new URL("lib/modules", import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

const entryPoints = ["./app", "./jobs", "./bin"];

/** The import direction of docs/architecture.md. */
const zones = [
  { target: "./lib/core", from: ["./lib/platform", "./lib/modules"] },
  { target: "./lib/platform", from: "./lib/modules" },
  { target: "./lib", from: [...entryPoints, "./components"] },
  { target: "./components", from: [...entryPoints, "./lib/platform", "./lib/modules/registry.ts"] },
  { target: "./components/ui", from: "./lib/modules" },
  { target: ["./jobs", "./bin"], from: ["./app", "./components"] },
  { target: "./app", from: ["./jobs", "./bin"] },
  { target: entryPoints, from: "./lib/platform/db/client.ts", message: "Call an operation instead of Prisma." },
  ...modules.flatMap((name) => [
    {
      target: [...entryPoints, ...modules.filter((other) => other !== name).map((other) => `./lib/modules/${other}`)],
      from: `./lib/modules/${name}`,
      except: ["./server/index.ts", "./schema.ts", "./manifest.ts"],
      message: "Use a module through server/index.ts, schema.ts or manifest.ts.",
    },
    {
      target: "./components",
      from: `./lib/modules/${name}`,
      except: ["./schema.ts", "./manifest.ts"],
      message: "Components may use only a module's schema.ts and manifest.ts.",
    },
    {
      target: ["schema.ts", "manifest.ts", "shared"].map((path) => `./lib/modules/${name}/${path}`),
      from: ["./lib/platform", ...modules.map((other) => `./lib/modules/${other}/server`)],
      message: "This file is sent to the browser.",
    },
  ]),
];

const noNext = { group: ["next", "next/*", "next-*", "next-*/*"], message: "The worker and the command load lib." };
const noUnscopedClient = {
  group: ["@/lib/platform/db/client"],
  message: "Use the context's db: paths that cross workspaces live in lib/platform.",
};

export default tseslint.config(
  { ignores: [".next", "dist", ".data", "lib/platform/db/generated", "next-env.d.ts", "tests/bench/peers/**/.next"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { "import-x": importX },
    settings: {
      ...importX.flatConfigs.typescript.settings,
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{app,bin,components,jobs,lib}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones }],
    },
  },
  { files: ["lib/**"], rules: { "no-restricted-imports": ["error", { patterns: [noNext] }] } },
  {
    files: ["lib/modules/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [noNext, noUnscopedClient] }] },
  },
  {
    files: ["{app,components}/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
