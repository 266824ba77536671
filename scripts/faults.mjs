// npm run test:faults [-- VITEST ARGUMENTS]: breaks each part of a running instance in turn.
import { prepareSources } from "./checkout/prepare.mjs";
import { vitest } from "./checkout/vitest.mjs";

await prepareSources();
process.exitCode = await vitest(["--config", "tests/faults/vitest.config.mjs", ...process.argv.slice(2)]);
