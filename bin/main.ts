import { existsSync } from "node:fs";
import { Command, Option } from "commander";
import { version } from "@/package.json";
import { blueprintCommand } from "./make/blueprint-command";
import { makeCommand } from "./make/command";
import { report } from "./process/child";
import { exit, exitOnSignals, isExiting, isSupervised } from "./process/exit";
import { whenNpmIsGone } from "./process/npm-parent";
import { describeError, say } from "./say";

const program = new Command("tungsten")
  .description("A back office for records, ID cards, redeem codes, pages and calendars.")
  .version(version);
const dev = new Option("--dev", "serve the source with hot reload").hideHelp();

program
  .command("start")
  .description("run everything: the database, the web server and the worker")
  .addOption(dev)
  .action(async (options) => (await import("./commands/start")).start(options));
program
  .command("web")
  .description("run one web server")
  .addOption(dev)
  .action(async (options) => (await import("./commands/web")).web(options));
program
  .command("worker")
  .description("run one worker")
  .action(async () => (await import("./commands/worker")).worker());
program
  .command("migrate")
  .description("bring the database's tables up to date")
  .action(async () => (await import("./commands/migrate")).migrate());
program
  .command("doctor")
  .description("check the settings and everything that Tungsten depends on")
  .option("--json", "print the findings as JSON")
  .action(async (options) => (await import("./commands/doctor")).doctor(options));
program
  .command("demo")
  .description("load invented sample data")
  .option("--workspace <slug>", "the workspace to load it into, if not the default one")
  .action(async (options) => (await import("./commands/demo")).demo(options));
program
  .command("backup <file>")
  .description("write the database, the files and the keys to one file, or with - to standard output")
  .action(async (file) => (await import("./commands/backup")).backup(file));
program
  .command("restore <file>")
  .description("load a backup into an empty instance")
  .action(async (file) => (await import("./commands/backup")).restore(file));

const workspace = program.command("workspace").description("manage workspaces");
workspace
  .command("create <slug>")
  .description("make a workspace, an invitation for its owner and an API key")
  .requiredOption("--owner <email>", "the owner's email address")
  .option("--name <name>", "its name, if not the slug")
  .option("--json", "print the result as JSON")
  .action(async (slug, options) => (await import("./commands/workspace")).create(slug, options));
workspace
  .command("list")
  .description("list every workspace and what it uses")
  .option("--json", "print the list as JSON")
  .action(async (options) => (await import("./commands/workspace")).list(options));
workspace
  .command("suspend <slug>")
  .description("stop everything in a workspace, and keep its data")
  .action(async (slug) => (await import("./commands/workspace")).suspend(slug, true));
workspace
  .command("resume <slug>")
  .description("end a suspension")
  .action(async (slug) => (await import("./commands/workspace")).suspend(slug, false));
workspace
  .command("quota <slug> [changes...]")
  .description("show a workspace's quotas, or change them: records=5000 storage_mb=default")
  .action(async (slug, changes) => (await import("./commands/workspace")).quota(slug, changes));

const secrets = program.command("secrets").description("change the key that stored secrets are encrypted with");
secrets
  .command("rotate")
  .description("make a new key and encrypt every stored secret with it")
  .action(async () => (await import("./commands/secrets")).rotate());
secrets
  .command("reencrypt")
  .description("encrypt every stored secret with the current key")
  .action(async () => (await import("./commands/secrets")).reencrypt());

const user = program.command("user").description("manage accounts");
const among = new Option("--workspace <slug>", "the account's workspace, when several claim the address");
user
  .command("reset-password <email>")
  .description("print a one-time link for choosing a new password")
  .addOption(among)
  .option("--remove-two-factor", "also turn off their second factor")
  .action(async (email, options) => (await import("./commands/user")).resetPassword(email, options));
user
  .command("verify <email>")
  .description("vouch that an account belongs to the owner of its address")
  .addOption(among)
  .action(async (email, options) => (await import("./commands/user")).verify(email, options));
user
  .command("operator <email>")
  .description("let an account use the operator's screen")
  .option("--remove", "take that away")
  .action(async (email, options) => (await import("./commands/user")).operator(email, options));

program
  .command("docs")
  .description("look after the handbook")
  .command("index")
  .description("rebuild the search index, and report unreadable pages and dead links")
  .action(async () => (await import("./commands/docs")).index());

program.addCommand(makeCommand).addCommand(blueprintCommand);

const isService = ["start", "web", "worker"].includes(process.argv[2] ?? "");
exitOnSignals(() => (isService ? 0 : 130));
if (isService && !isSupervised) whenNpmIsGone(() => void exit(0));
try {
  if (!isSupervised && existsSync(".env")) {
    say("Reading settings from .env.");
    process.loadEnvFile();
  }
  await program.parseAsync();
  if (!isService) await exit(Number(process.exitCode ?? 0));
} catch (error) {
  // What Ctrl-C interrupts has not failed.
  if (!isExiting()) report({ failed: describeError(error) });
  await exit(1);
}
