#!/usr/bin/env node
// Plain JavaScript with no dependencies: in a fresh checkout it runs before anything is installed or compiled.
import { existsSync } from "node:fs";

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Tungsten needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const prepare = new URL("../scripts/checkout/prepare.mjs", import.meta.url);
if (existsSync(prepare)) await (await import(prepare)).prepareCommand();
await import("../dist/tungsten.js");
