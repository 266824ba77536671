import { createCipheriv, createDecipheriv, createHash, hkdfSync, randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { env } from "./env";
import { singleton } from "./singleton";

const IV_BYTES = 12;
const TAG_BYTES = 16;

export function randomToken(bytes = 32): string {
  return randomBytes(bytes).toString("base64url");
}

/** For tokens from `randomToken`, which are too long to guess and so need no slow hash. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** A secret generated on first use and kept under `DATA_DIR/secrets`. */
export function keptSecret(name: string): string {
  const path = join(env().DATA_DIR, "secrets", name);
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, randomToken(), { mode: 0o600, flush: true });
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

export function keyFor(purpose: string): Buffer {
  return Buffer.from(hkdfSync("sha256", appSecret(), "tungsten", purpose, 32));
}

export function encrypt(text: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", keyFor("stored-secrets"), iv);
  const sealed = Buffer.concat([iv, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()]);
  return `v1.${sealed.toString("base64url")}`;
}

export function decrypt(stored: string): string {
  const sealed = Buffer.from(stored.slice("v1.".length), "base64url");
  const decipher = createDecipheriv("aes-256-gcm", keyFor("stored-secrets"), sealed.subarray(0, IV_BYTES));
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString("utf8");
}
