// npm run bench [name…]: runs tests/bench/*.bench.ts, or those whose file names contain a name.
import { prepareSources } from "./checkout/prepare.mjs";
import { vitest } from "./checkout/vitest.mjs";

await prepareSources();
process.exitCode = await vitest(["--config", "tests/bench/vitest.config.mjs", ...process.argv.slice(2)]);
