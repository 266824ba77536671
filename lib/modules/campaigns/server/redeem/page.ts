import { findFiles, renderImage } from "@/lib/modules/files/server";
import { inWorkspace } from "@/lib/platform/context";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { type PageAnswer, type PageLook, pageLookOf } from "../../schema";
import { readRewardTypes } from "../reward-labels";
import { attemptRedeem } from "./attempt";
import { type Gate, loadGate } from "./gate";
import { readPlayer } from "./read-request";

const LOGO = { width: 384, height: 128, fit: "contain", format: "webp" } as const;

/** Inline, so that the public needs no route to the workspace's files. */
async function logoOf({ workspace, logo_id }: Gate): Promise<string | undefined> {
  if (!logo_id) return undefined;
  const file = (await inWorkspace(systemActor(workspace), (context) => findFiles(context, [logo_id]))).get(logo_id);
  if (file?.status !== "completed") return undefined;
  return `data:image/webp;base64,${(await renderImage(workspace, file, LOGO)).toString("base64")}`;
}

/** Null when the workspace does not exist or has switched its page off. */
export async function readRedeemPage(slug: string): Promise<PageLook | null> {
  const gate = slug.includes("\0") ? undefined : await loadGate({ slug });
  if (!gate?.settings.page_enabled) return null;
  return pageLookOf(gate.settings, { name: gate.workspace.name, logo: await logoOf(gate) });
}

interface PageAttempt {
  slug: string;
  code: string;
  player: unknown;
  /** The same until an answer arrives, so that trying again after a lost one shows the rewards. */
  attemptId: string;
  address?: string;
  user_agent?: string;
}

export async function redeemOnPage({
  slug,
  code,
  attemptId,
  address,
  user_agent,
  ...given
}: PageAttempt): Promise<PageAnswer> {
  const { player, problem } = readPlayer(given.player);
  const needsPlayer = !player && (await loadGate({ slug }))?.settings.page_player === "required";
  const fault = problem ? "invalid_request" : needsPlayer ? "player_required" : undefined;
  const attempt = { page: true, spend: true, idempotencyKey: attemptId, userAgent: user_agent };
  const { data, error, gate, usage } = await attemptRedeem({ ...attempt, slug, code, player, address, fault });
  if (!data || !gate) return { error: error ?? "not_found", wait_seconds: usage?.retryAfterSeconds ?? 0 };

  const { types } = await inWorkspace(systemActor(gate.workspace), readRewardTypes);
  const rewards = data.rewards.map(({ type, label, amount }) => {
    const { icon, description } = types.find(({ key }) => key === type) ?? {};
    return { name: label ?? type, amount, icon, description };
  });
  return { name: data.campaign.name, description: data.campaign.description, rewards };
}
