import { NODATA, NOTFOUND, Resolver } from "node:dns/promises";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { accountSettings } from "../auth/settings";
import { unscoped } from "../db/client";

/** The TXT record that shows a workspace controls a domain. */
export function proofOf(domain: string, token: string): { record_name: string; record_value: string } {
  return { record_name: `_tungsten.${domain}`, record_value: `tungsten-verify=${token}` };
}

/** The TXT values at a name. A resolver of its own keeps no earlier answer. */
export async function lookUpProofs(name: string): Promise<string[]> {
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  const servers = accountSettings().DNS_SERVERS;
  if (servers) resolver.setServers(servers);
  try {
    // Some DNS dashboards keep the quotes that a person pastes.
    return (await resolver.resolveTxt(name)).map((parts) => parts.join("").trim().replace(/^"|"$/g, ""));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === NOTFOUND || code === NODATA) return [];
    throw new AppError("invalid", msg("team.errors.dns_failed", { name }));
  }
}

/** Domains change hands: another workspace keeps this one only while its own record is still published. */
export async function releaseDomain(domain: string, claimantId: string, proofs: string[]): Promise<void> {
  const where = { domain, id: { not: claimantId }, domain_verified_at: { not: null } };
  const holder = await unscoped().workspace.findFirst({ where });
  if (!holder) return;
  if (proofs.includes(proofOf(domain, holder.domain_token ?? "").record_value)) {
    throw new AppError("conflict", msg("team.errors.domain_taken", { domain }));
  }
  await unscoped().workspace.updateMany({ where, data: { domain_verified_at: null } });
}
