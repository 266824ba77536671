import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { ConnectInstallation, Prisma } from "@/lib/platform/db";
import { servers, setupProblem } from "./settings";

export const INSTALLATION_ID = /^cfi_[A-Za-z0-9]{32}$/;

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
/** Longer than the requests made under it can take together. */
const LEASE_MS = 60_000;
const PATIENCE_MS = 35_000;

export function findInstallation({ db }: Context): Promise<ConnectInstallation | null> {
  return db.connectInstallation.findFirst();
}

/** Makes it on first use, and holds its row until the transaction ends. */
export async function lockInstallation({ db }: Context): Promise<ConnectInstallation> {
  const id = `cfi_${Array.from({ length: 32 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("")}`;
  await db.connectInstallation.createMany({ data: { id }, skipDuplicates: true });
  await db.$executeRaw`SELECT FROM connect_installations FOR UPDATE`;
  return db.connectInstallation.findFirstOrThrow();
}

export async function saveInstallation(
  { db }: Context,
  data: Prisma.ConnectInstallationUpdateManyMutationInput,
): Promise<void> {
  await db.connectInstallation.updateMany({ data });
}

export function serversNow(): string {
  const { authorization, controlPlane } = servers();
  return `${authorization} ${controlPlane}`;
}

/** Credentials count only while the operator still names the servers that issued them. */
export function isConnected(
  installation: ConnectInstallation | null,
): installation is ConnectInstallation & { signing_key: string } {
  return Boolean(installation?.signing_key) && !setupProblem() && installation?.servers === serversNow();
}

async function takeLease({ db }: Context, until: Date): Promise<ConnectInstallation | undefined> {
  const free = { OR: [{ leased_until: null }, { leased_until: { lt: new Date() } }] };
  return (await db.connectInstallation.updateManyAndReturn({ where: free, data: { leased_until: until } }))[0];
}

/**
 * Takes turns with every other process, without holding a connection meanwhile. A server that sees one refresh token
 * twice takes it for stolen, and ends the authorisation.
 */
export async function withLease<T>(actor: Actor, work: (installation: ConnectInstallation) => Promise<T>): Promise<T> {
  await inWorkspace(actor, lockInstallation);
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(200)) {
    const until = new Date(Date.now() + LEASE_MS);
    const installation = await inWorkspace(actor, (context) => takeLease(context, until));
    if (!installation) continue;
    return work(installation).finally(() =>
      inWorkspace(actor, ({ db }) =>
        db.connectInstallation.updateMany({ where: { leased_until: until }, data: { leased_until: null } }),
      ),
    );
  }
  throw new AppError("conflict", msg("connect.errors.busy"));
}
