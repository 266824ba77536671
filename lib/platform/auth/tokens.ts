import { INVITATION_DAYS } from "@/lib/core/account";
import { env } from "../env";
import { hashToken, randomToken } from "../secrets";

/** The prefix lets secret scanners and people recognise a key. Only `stored` is kept. */
export function newApiKey(): { key: string; stored: { key_hash: string; hint: string } } {
  const key = `tgn_${randomToken()}`;
  return { key, stored: { key_hash: hashToken(key), hint: key.slice(-4) } };
}

export function newInvitationLink(): { url: string; stored: { token_hash: string; expires_at: Date } } {
  const token = randomToken();
  const expires_at = new Date(Date.now() + INVITATION_DAYS * 24 * 60 * 60 * 1000);
  return { url: `${env().APP_URL}/invite/${token}`, stored: { token_hash: hashToken(token), expires_at } };
}
