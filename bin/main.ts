import { Command, Option } from "commander";
import { version } from "@/package.json";
import { report } from "./process/child";
import { exit, exitOnSignals } from "./process/exit";
import { describeError } from "./say";

const program = new Command("tungsten").description("Records, ID cards and redeem codes.").version(version);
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

const isService = ["start", "web", "worker"].includes(process.argv[2] ?? "");
exitOnSignals(() => (isService ? 0 : 130));
try {
  await program.parseAsync();
  if (!isService) await exit(Number(process.exitCode ?? 0));
} catch (error) {
  report({ failed: describeError(error) });
  await exit(1);
}
