// `tungsten start` on Next's development server. The worker is restarted when the code that it runs changes.
import { prepareCommand } from "./checkout/prepare.mjs";

await prepareCommand();
const { compileOnChange } = await import("./checkout/compile.mjs");
await compileOnChange(() => process.emit("tungsten:recompiled"));
process.argv.splice(2, 0, "start", "--dev");
await import("../dist/tungsten.js");
