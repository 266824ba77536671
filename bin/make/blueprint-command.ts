import { Command, Option } from "commander";

export const blueprintCommand = new Command("blueprint").description("manage generated resources, in a checkout");
const where = new Option("--workspace <slug>", "the workspace, if not the default one");

blueprintCommand.hook("preAction", async () => (await import("./require-checkout")).requireCheckout());
blueprintCommand.hook("preAction", async () => (await import("./require-architect")).requireSwitchedOn());

blueprintCommand
  .command("list [table]")
  .description("list the resources, or one's revisions")
  .action(async (table) => (await import("../commands/blueprint")).list(table));
blueprintCommand
  .command("show <table>")
  .description("print a resource's blueprint")
  .option("--revision <number>", "an earlier one")
  .action(async (table, options) => (await import("../commands/blueprint")).show(table, options));
blueprintCommand
  .command("export <collection>")
  .description("print a blueprint made from a collection")
  .addOption(where)
  .action(async (key, options) => (await import("../commands/blueprint")).fromCollection(key, options));
blueprintCommand
  .command("move <table>")
  .description("move a collection's records into the table that was made from it")
  .addOption(where)
  .option("--trash", "put each record in the collection's trash once it has a row")
  .action(async (table, options) => (await import("../commands/blueprint")).move(table, options));
blueprintCommand
  .command("seed <table>")
  .description("run a resource's seeder")
  .addOption(where)
  .action(async (table, options) => (await import("../commands/blueprint")).seed(table, options));
blueprintCommand
  .command("remove <table>")
  .description("list what removing a resource would delete")
  .option("--yes", "delete it")
  .option("--drop-table", "also write a migration that drops its table")
  .option("--migrate", "run that migration now")
  .action(async (table, options) => (await import("../commands/blueprint-source")).removeResource(table, options));
blueprintCommand
  .command("answer", { hidden: true })
  .action(async () => (await import("../commands/blueprint-source")).answer());
