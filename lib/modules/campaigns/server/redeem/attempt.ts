import { inWorkspace } from "@/lib/platform/context";
import { callRedeem, type RedeemTarget } from "@/lib/platform/directory/redeem";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { hashToken } from "@/lib/platform/secrets";
import { type Channel, MAX_CODE_LENGTH, normaliseCode, type Redeemed, type Refusal } from "../../schema";
import { campaignSettings } from "../settings";
import { admit, createCounter, type Usage, type Visitor } from "./admit";
import { type Gate, loadGate, rememberedGate } from "./gate";

export interface Attempt extends Visitor {
  slug?: string;
  host?: string;
  /** As it was typed. */
  code: string;
  spend: boolean;
  idempotencyKey?: string;
  userAgent?: string;
  /** A fault in the request itself, which is still counted against the limit. */
  fault?: Refusal;
}

interface Outcome {
  data?: Redeemed | null;
  error?: Refusal | null;
  replayed?: boolean;
}

export interface Verdict extends Outcome {
  gate?: Gate;
  usage?: Usage;
}

function codeIdOf({ code }: Attempt): string {
  // Longer than any code, so that a code with something after it does not match, yet short enough to log.
  return normaliseCode(code)
    .slice(0, MAX_CODE_LENGTH * 2)
    .toWellFormed();
}

function channelOf({ page }: Attempt, gate: Gate): Channel {
  return page ? "page" : gate.key ? "key" : "api";
}

/** Only a window's first refusal is kept, so a flood cannot fill the log. */
async function noteLimited(attempt: Attempt, gate: Gate, usage: Usage): Promise<void> {
  if (usage.attempts !== usage.limit.attempts + 1) return;
  const { player: player_id, address } = attempt;
  const data = {
    code_id: codeIdOf(attempt),
    player_id,
    address,
    reason: "rate_limited",
    channel: channelOf(attempt, gate),
  };
  await inWorkspace(systemActor(gate.workspace), ({ db }) => db.redeemFailure.createMany({ data }));
}

function askDatabase(attempt: Attempt, target: RedeemTarget, gate: Gate, confirm: boolean): Promise<Outcome | null> {
  const { spend, player, idempotencyKey, address, userAgent } = attempt;
  const codeId = codeIdOf(attempt);
  return callRedeem<Outcome>(target, {
    workspaceId: gate.workspace.id,
    version: confirm ? gate.version : undefined,
    codeId,
    spend,
    player,
    // Strangers choose these keys, so one is honoured only for the same code and player.
    replyId: idempotencyKey && hashToken(JSON.stringify([idempotencyKey, codeId, player])),
    channel: channelOf(attempt, gate),
    address,
    userAgent,
    labels: campaignSettings().REDEEM_REWARD_TYPES,
  });
}

/**
 * Redeems or checks a code. The usual cost is one count and one database call: the workspace's rules are
 * remembered, and that call does nothing if they have changed.
 */
export async function attemptRedeem(attempt: Attempt): Promise<Verdict> {
  const { slug, host, key } = attempt;
  const target = { slug, host, keyHash: key === undefined ? undefined : hashToken(key) };
  const count = createCounter();

  const known = rememberedGate(target);
  if (known && !attempt.fault) {
    const { refusal, usage } = await admit(known, attempt, count);
    const outcome = !refusal && (await askDatabase(attempt, target, known, true));
    if (outcome) return { ...outcome, gate: known, usage };
  }

  const gate = await loadGate(target, key);
  if (!gate) return { error: "workspace_not_found" };
  const { refusal = attempt.fault, usage } = await admit(gate, attempt, count);
  if (usage) await noteLimited(attempt, gate, usage);
  if (refusal) return { error: refusal, gate, usage };
  return { ...(await askDatabase(attempt, target, gate, false)), gate, usage };
}
