import { Command } from "commander";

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
