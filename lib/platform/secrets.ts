import { createCipheriv, createDecipheriv, createHash, hkdfSync, randomBytes, timingSafeEqual } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { env } from "./env";
import { singleton } from "./singleton";

const IV_BYTES = 12;
const TAG_BYTES = 16;
const KEY_FILE = /^encryption-key-(\d+)$/;

export function randomToken(bytes = 32): string {
  return randomBytes(bytes).toString("base64url");
}

/** For tokens from `randomToken`, which are too long to guess and so need no slow hash. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Takes as long wherever the two differ, and whatever their lengths. */
export function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(expected)));
}

/** A secret generated on first use and kept under `DATA_DIR/secrets`. */
export function keptSecret(name: string, make: () => string = randomToken): string {
  const path = join(env().DATA_DIR, "secrets", name);
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, make(), { mode: 0o600, flush: true });
    try {
      // Linking fails if another process got there first, and both then read the winner's.
      linkSync(draft, path);
    } catch (error) {
      if (!existsSync(path)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(path, "utf8").trim();
}

const appSecret = singleton("app-secret", () => env().APP_SECRET ?? keptSecret("app"));

function derive(secret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, "tungsten", purpose, 32));
}

export function keyFor(purpose: string): Buffer {
  return derive(appSecret(), purpose);
}

/** Newest first. */
function keptKeyNumbers(): number[] {
  const folder = join(env().DATA_DIR, "secrets");
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.flatMap((name) => KEY_FILE.exec(name)?.slice(1).map(Number) ?? []).sort((a, b) => b - a);
}

/** Makes the key that every process encrypts with from now on, and returns its file's path. */
export function addEncryptionKey(): string {
  const name = `encryption-key-${(keptKeyNumbers()[0] ?? 0) + 1}`;
  keptSecret(name);
  return join(env().DATA_DIR, "secrets", name);
}

/** The first encrypts, and any may decrypt. The folder is read each time, so a rotation needs no restart. */
function encryptionKeys(): [string, ...string[]] {
  const { ENCRYPTION_KEY, ENCRYPTION_KEY_FALLBACKS } = env();
  const kept = keptKeyNumbers().map((number) => keptSecret(`encryption-key-${number}`));
  const current = ENCRYPTION_KEY ?? kept[0] ?? appSecret();
  return [current, ...kept, ...ENCRYPTION_KEY_FALLBACKS, appSecret()];
}

/** Everything that a backup needs to open this instance's secrets elsewhere. */
export function instanceKeys(): { app: string; encryption: string[] } {
  return { app: appSecret(), encryption: [...new Set(encryptionKeys())] };
}

/** Takes a restored instance's secret, so that nobody is signed out, unless this one has its own already. */
export function adoptAppSecret(secret: string): void {
  if (!env().APP_SECRET) keptSecret("app", () => secret);
}

/** List the column that holds the result in `secret-columns.ts`, or a rotation will miss it. */
export function encrypt(text: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", derive(encryptionKeys()[0], "stored-secrets"), iv);
  const sealed = Buffer.concat([iv, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()]);
  return `v1.${sealed.toString("base64url")}`;
}

function openWith(key: string, sealed: Buffer): string | null {
  try {
    const decipher = createDecipheriv("aes-256-gcm", derive(key, "stored-secrets"), sealed.subarray(0, IV_BYTES), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString("utf8");
  } catch {
    return null;
  }
}

/** The text, and whether the current key is the one that opened it. Null when none does. */
export function unseal(stored: string): { text: string; current: boolean } | null {
  const sealed = Buffer.from(stored.slice("v1.".length), "base64url");
  for (const [index, key] of encryptionKeys().entries()) {
    const text = openWith(key, sealed);
    if (text !== null) return { text, current: index === 0 };
  }
  return null;
}

export function decrypt(stored: string): string {
  const opened = unseal(stored);
  if (!opened) throw new Error("None of this process's encryption keys opens a stored secret. Run `tungsten doctor`.");
  return opened.text;
}
