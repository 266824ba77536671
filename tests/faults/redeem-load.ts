import { setTimeout as sleep } from "node:timers/promises";

const PLAYERS = 4;
const PAUSE_MS = 60;

/**
 * Two players race for each code, as a game's client would: each sends its request again, under the same
 * idempotency key, until it has an answer. `stop` gives each code's two answers, and how often one was lacking.
 */
export function redeemLoad(baseUrl, codes) {
  const answers = new Map();
  const left = [...codes];
  let [running, unanswered] = [true, 0];

  async function redeem(code, player) {
    for (;;) {
      const status = await fetch(`${baseUrl}/${code}`, {
        method: "POST",
        headers: { "content-type": "application/json", "idempotency-key": `${code}-${player}` },
        body: JSON.stringify({ player_id: player }),
        signal: AbortSignal.timeout(10_000),
      })
        .then((reply) => reply.arrayBuffer().then(() => reply.status))
        .catch(() => 0);
      if (status && status < 500) return status;
      unanswered++;
      await sleep(200);
    }
  }

  const lanes = Array.from({ length: PLAYERS / 2 }, async () => {
    for (let code; running && (code = left.pop()); await sleep(PAUSE_MS)) {
      answers.set(code, await Promise.all([redeem(code, "a"), redeem(code, "b")]));
    }
  });

  return {
    answers,
    async stop() {
      running = false;
      await Promise.all(lanes);
      return { answers, unanswered, left: left.length };
    },
  };
}
