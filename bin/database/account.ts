import { spawnSync } from "node:child_process";
import { mkdirSync, lstatSync } from "node:fs";
import { SetupError } from "@/lib/platform/env";

/** Whom PostgreSQL's programs run as. Empty means the current user. */
export interface Account {
  uid?: number;
  gid?: number;
}

// Both survive a reboot, which /tmp may not.
const SHARED_FOLDERS = ["/var/lib/tungsten", "/var/tmp/tungsten"];

function lookUp(name: string): Account | undefined {
  const [uid, gid] = ["-u", "-g"].map((flag) => parseInt(spawnSync("id", [flag, name], { encoding: "utf8" }).stdout));
  return uid ? { uid, gid } : undefined;
}

function create(name: string): Account | undefined {
  spawnSync("useradd", ["--system", "--user-group", "--shell", "/bin/false", name], {
    env: { PATH: "/usr/sbin:/sbin:/usr/bin:/bin", NODE_ENV: "production" },
  });
  return lookUp(name);
}

/** PostgreSQL refuses to run as root, so root hands it to the `postgres` user. */
export function databaseAccount(): Account {
  if (process.getuid?.() !== 0) return {};
  const account = lookUp("postgres") ?? create("postgres") ?? lookUp("nobody");
  if (account) return account;
  throw new SetupError("PostgreSQL cannot run as root. Add a user named postgres, or set DATABASE_URL.");
}

/** Whether the account can enter the folder, or run the program, through every folder above it. */
export function canReach(account: Account, path: string): boolean {
  return account.uid === undefined || spawnSync("test", ["-x", path], { ...account, cwd: "/" }).status === 0;
}

/** A folder of root's that the account can enter, for what it cannot reach under a private home folder. */
export function sharedFolder(account: Account): string {
  for (const folder of SHARED_FOLDERS) {
    const mask = process.umask(0o022);
    try {
      mkdirSync(folder, { recursive: true });
      if (lstatSync(folder).uid === 0 && canReach(account, folder)) return folder;
    } catch {
      // A read-only file system: try the next.
    } finally {
      process.umask(mask);
    }
  }
  throw new SetupError("The postgres user can reach no folder for the database. Run Tungsten as an ordinary user.");
}
