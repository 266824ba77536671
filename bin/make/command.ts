import { Command, Option } from "commander";

const KINDS = {
  block: "a block for pages: its definition and its component",
  "block-set": "a named set of blocks",
  shortcode: "a shortcode written in code",
  "calendar-provider": "a source of events for calendars",
  email: "an email that code can send",
};

export const makeCommand = new Command("make").description("write source code, in a checkout");

// Prettier and ts-morph are not in an installed package, so nothing that imports them loads before this check.
makeCommand.hook("preAction", async () => (await import("./require-checkout")).requireCheckout());

for (const [kind, description] of Object.entries(KINDS)) {
  makeCommand
    .command(`${kind} <name>`)
    .description(description)
    .option("--dry-run", "print the changes and write nothing")
    .action(async (name, options) => (await import("../commands/make")).make(kind, name, options));
}

makeCommand
  .command("resource <blueprint.json>")
  .description("a module with its table, REST routes and screens; - reads the blueprint from standard input")
  .addOption(
    new Option("--mode <mode>", "what to do with files that exist")
      .choices(["create", "merge", "replace"])
      .default("merge"),
  )
  .option("--dry-run", "print the changes and write nothing")
  .option("--allow-renames", "consent to renaming columns")
  .option("--allow-destructive", "consent to changes that lose data")
  .option("--migrate", "run the migration now, rather than at the next start")
  .option("--json", "print the report as JSON")
  .action(async (path, options) => (await import("../commands/make-resource")).makeResource(path, options));
