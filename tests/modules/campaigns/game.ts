import { expect } from "vitest";
import { handleRedeem } from "@/lib/modules/campaigns/server";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

/** Calls the redeem handler in this process, or the server at `origin`. */
export async function send(path, { method = "GET", headers = {}, body, origin } = {}) {
  const text = typeof body === "object" ? JSON.stringify(body) : body;
  const request = new Request(`${origin ?? "http://127.0.0.1"}${path}`, { method, headers, body: text });
  const response = await (origin ? fetch(request) : handleRedeem(request));
  const reply = await response.text();
  return { status: response.status, headers: response.headers, body: reply && JSON.parse(reply) };
}

/** A workspace with a generous rate limit, and shorthands for what its staff and players do. */
export async function createGame(settings = {}) {
  const workspace = await createTestWorkspace({ redeem_rate_limit: "1000000,1", ...settings });
  const api = restClient(await workspace.apiKey());

  async function ok(method, path, body?) {
    const reply = await api(method, path, body);
    expect(reply.status, JSON.stringify(reply.body)).toBeLessThan(300);
    return reply.body.data;
  }
  const campaign = (fields = {}) =>
    ok("POST", "/campaigns", { name: "Launch", rewards: [{ type: "coins", amount: 500 }], ...fields });

  /** A campaign with one chosen code. */
  async function offer(code, rules = {}, fields = {}) {
    const made = await campaign(fields);
    await ok("POST", `/campaigns/${made.id}/codes`, { code, ...rules });
    return made;
  }
  const codes = async (id, query = "") =>
    (await ok("GET", `/campaigns/${id}/codes?per_page=100&${query}`)).map((row) => row.code);
  const redeem = (code, options?) => send(`/w/${workspace.slug}/api/redeem/${code}`, options);
  const redeemAs = (player_id, code, options = {}) => redeem(code, { method: "POST", body: { player_id }, ...options });

  return { ...workspace, api, ok, campaign, offer, codes, redeem, redeemAs };
}

/** How many replies had each status. */
export function tally(replies) {
  const counts = {};
  for (const { status } of replies) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

export function times(count, make) {
  return Promise.all(Array.from({ length: count }, (_, index) => make(index)));
}
