import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { open, rename, rm, stat } from "node:fs/promises";
import { createBackup } from "@/lib/platform/backup/create-backup";
import type { Tally } from "@/lib/platform/backup/format";
import { restoreBackup } from "@/lib/platform/backup/restore-backup";
import { verifyBackup } from "@/lib/platform/backup/verify-backup";
import { SetupError } from "@/lib/platform/env";
import { onExit } from "../process/exit";
import { connectInstance } from "../process/instance";
import { say } from "../say";

function counted({ workspaces, rows, files }: Tally): string {
  return `workspaces: ${workspaces}, rows: ${rows}, files: ${files}`;
}

/** Under another name until it is whole, so that a failure never replaces a good backup. */
async function backupTo(path: string): Promise<Tally> {
  if ((await stat(path).catch(() => null))?.isDirectory()) {
    throw new SetupError(`${path} is a folder. Name a file, such as tungsten-backup.tar.`);
  }
  const draft = `${path}.${process.pid}.part`;
  onExit(() => rm(draft, { force: true }));
  const output = createWriteStream(draft, { mode: 0o600 });
  await once(output, "open").catch(({ code }: NodeJS.ErrnoException) => {
    throw new SetupError(`${path} cannot be written (${code}). Check that its folder exists and is yours.`);
  });
  const tally = await createBackup(output);
  const written = await open(draft, "r+");
  await written.sync().finally(() => written.close());
  await rename(draft, path);
  return tally;
}

export async function backup(path: string): Promise<void> {
  // Not migrated, so that a backup before an upgrade holds what the old version left.
  await connectInstance();
  if (path === "-") say(`Backed up (${counted(await createBackup(process.stdout))}).`);
  else console.log(`Backed up to ${path} (${counted(await backupTo(path))}).`);
  say("It holds the keys and everyone's data, unencrypted. Keep it safe, and on another machine.");
}

export async function restore(path: string): Promise<void> {
  const verified = await verifyBackup(path);
  await connectInstance();
  const tally = await restoreBackup(verified);
  const when = verified.manifest.created_at;
  console.log(
    tally ? `Restored the backup of ${when} (${counted(tally)}).` : `Finished restoring the backup of ${when}.`,
  );
}
