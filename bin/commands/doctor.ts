import { disk, type Finding, modules, port, redis, settings } from "../doctor/checks";
import { database } from "../doctor/database";
import { mail } from "../doctor/mail";
import { connect, support } from "../doctor/integrations";
import { secrets } from "../doctor/secrets";
import { storage } from "../doctor/storage";

const CHECKS = { settings, modules, disk, storage, database, redis, mail, port, secrets, connect, support };

export async function doctor({ json = false }: { json?: boolean }): Promise<void> {
  const findings: (Finding & { check: string })[] = [];
  for (const [check, run] of Object.entries(CHECKS)) {
    const finding = await run().catch(({ message }: Error): Finding => ({ status: "problem", message }));
    findings.push({ check, ...finding });
    if (!json) console.log(`${finding.status.padEnd(8)} ${check.padEnd(9)} ${finding.message}`);
    // The other checks read the settings.
    if (run === settings && finding.status === "problem") break;
  }
  if (json) console.log(JSON.stringify(findings));
  if (findings.some(({ status }) => status === "problem")) process.exitCode = 1;
}
