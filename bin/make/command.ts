import { Command, Option } from "commander";
import type { Scaffold } from "./kit/scaffold";

const KINDS: Record<string, [description: string, load: () => Promise<{ scaffold: Scaffold }>]> = {
  block: ["a block for pages: its definition and its component", () => import("./block")],
  "block-set": ["a named set of blocks", () => import("./block-set")],
  shortcode: ["a shortcode written in code", () => import("./shortcode")],
  "calendar-provider": ["a source of events for calendars", () => import("./calendar-provider")],
  email: ["an email that code can send", () => import("./email")],
};

export const makeCommand = new Command("make").description("write source code, in a checkout");

// Prettier and ts-morph are not in an installed package, so nothing that imports them loads before this check.
makeCommand.hook("preAction", async () => (await import("./require-checkout")).requireCheckout());

for (const [kind, [description, load]] of Object.entries(KINDS)) {
  makeCommand
    .command(`${kind} <name>`)
    .description(description)
    .option("--dry-run", "print the changes and write nothing")
    .action(async (name, options) => (await import("../commands/make")).make((await load()).scaffold, name, options));
}

makeCommand
  .command("resource <blueprint.json>")
  .description("a module with its table, REST routes and screens; - reads the blueprint from standard input")
  .addOption(
    new Option("--mode <mode>", "what to do with files that exist (default: merge)").choices([
      "create",
      "merge",
      "replace",
    ]),
  )
  .option("--dry-run", "print the changes and write nothing")
  .option("--allow-renames", "consent to renaming columns")
  .option("--allow-destructive", "consent to changes that lose data")
  .option("--migrate", "run the migration now, rather than at the next start")
  .option("--json", "print the report as JSON")
  .hook("preAction", async () => (await import("./require-architect")).requireSwitchedOn())
  .action(async (path, options) => (await import("../commands/make-resource")).makeResource(path, options));
