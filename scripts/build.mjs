// Builds everything that the package holds. `npm pack` runs it first.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildWebIfStale } from "./checkout/build-web.mjs";
import { prepareCommand } from "./checkout/prepare.mjs";
import { giveUp, ROOT } from "./checkout/steps.mjs";
import { linkedExternals } from "./checkout/unlink-externals.mjs";

// Earlier compilations leave their chunks behind.
rmSync(join(ROOT, "dist"), { recursive: true, force: true });
await prepareCommand();
await buildWebIfStale().catch(giveUp);

const nested = linkedExternals();
if (nested.length) {
  console.error(`The build needs links to ${nested.join(", ")}, which a package cannot hold. Run \`npm dedupe\`.`);
  process.exitCode = 1;
}
