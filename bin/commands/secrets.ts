import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { countSecrets, describeUnreadable, reencryptSecrets } from "@/lib/platform/directory/stored-secrets";
import { env, SetupError } from "@/lib/platform/env";
import { addEncryptionKey } from "@/lib/platform/secrets";
import { openInstance } from "../process/instance";
import { say } from "../say";

async function reencryptAll(): Promise<void> {
  const changed = await reencryptSecrets();
  const census = await countSecrets();
  console.log(`Stored secrets encrypted again: ${changed}. Now under the current key: ${census.current}.`);
  if (census.earlier) {
    throw new SetupError(
      `A process still encrypts with an earlier key (${census.earlier} found). Give every process the same ENCRYPTION_KEY and DATA_DIR, then run \`tungsten secrets reencrypt\`.`,
    );
  }
  const unreadable = describeUnreadable(census);
  if (unreadable) throw new SetupError(unreadable);
}

/** Otherwise a power cut could lose the key's name, and keep the rows that were encrypted with it. */
async function flushFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}

export async function rotate(): Promise<void> {
  const given = (["ENCRYPTION_KEY", "APP_SECRET"] as const).find((name) => env()[name]);
  if (given) {
    throw new SetupError(
      `${given} is set, so keys come from the environment, where this command cannot add one. First give every process a new key in ENCRYPTION_KEY_FALLBACKS. Then make it their ENCRYPTION_KEY, with any earlier one in ENCRYPTION_KEY_FALLBACKS, and run \`tungsten secrets reencrypt\`.`,
    );
  }
  await openInstance();
  const before = await countSecrets();
  // Opening none of them means that this is not the server's data folder, where a new key would be of no use.
  const unreadable = describeUnreadable(before);
  if (unreadable && !before.current && !before.earlier) throw new SetupError(unreadable);
  const path = addEncryptionKey();
  await flushFolder(dirname(path));
  say(`The new key is in ${path}. Running processes use it at once. Back it up.`);
  await reencryptAll();
}

export async function reencrypt(): Promise<void> {
  await openInstance();
  await reencryptAll();
}
