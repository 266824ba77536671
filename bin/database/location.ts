import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { chmod, readlink, realpath, stat, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { SetupError } from "@/lib/platform/env";
import { type Account, canReach, sharedFolder } from "./account";

async function letIn(account: Account, dataDir: string): Promise<boolean> {
  if (canReach(account, dataDir)) return true;
  if (!canReach(account, dirname(dataDir))) return false;
  // The right to pass through, not to list. Secrets and files are in private folders of their own.
  await chmod(dataDir, (await stat(dataDir)).mode | 0o011);
  return canReach(account, dataDir);
}

/** A copied or restored folder belongs to whoever copied it, and PostgreSQL insists on owning it privately. */
async function claim(account: Account, folder: string): Promise<void> {
  const { uid, mode } = await stat(folder);
  if (account.uid && uid === 0) execFileSync("chown", ["-R", `${account.uid}:${account.gid}`, folder]);
  else if (uid !== (account.uid ?? process.getuid?.() ?? uid)) {
    throw new SetupError(
      `The database in ${folder} belongs to another user. Run Tungsten as whoever first started it.`,
    );
  }
  if (mode & 0o027) await chmod(folder, 0o700);
}

/**
 * Where the embedded database is, or is to be made: `DATA_DIR/postgres`. That is a link to a shared folder when
 * Tungsten runs as root and the postgres user cannot enter DATA_DIR.
 */
export async function locateCluster(dataDir: string, account: Account): Promise<{ folder: string; linked: boolean }> {
  const home = join(await realpath(dataDir), "postgres");
  const linkTarget = (): Promise<string | null> => readlink(home).catch(() => null);
  if (!(await linkTarget()) && !(await letIn(account, dirname(home)))) {
    if (existsSync(home)) {
      throw new SetupError(`The postgres user cannot reach ${home}. Move DATA_DIR somewhere it can, such as /srv.`);
    }
    const target = join(sharedFolder(account), `database-${randomBytes(6).toString("hex")}`);
    await symlink(target, home).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST") throw error;
    });
  }
  const target = await linkTarget();
  if (!existsSync(home)) return { folder: target ?? home, linked: Boolean(target) };
  const folder = await realpath(home);
  await claim(account, folder);
  return { folder, linked: Boolean(target) };
}
