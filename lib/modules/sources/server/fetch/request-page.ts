import { AppError, isAppError } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { type OutboundReply, sendRequest } from "@/lib/platform/outbound";
import { MAX_REPLY_BYTES, SAMPLE_URL } from "../../schema";
import { sampleReply } from "../sample/sample-reply";
import { type Address, signRequest } from "./credentials";

const ACCEPT = "application/json, text/csv;q=0.9, */*;q=0.5";
const PASSING_FAULTS = ["core.outbound.timeout", "core.outbound.unreachable"];

export interface Refusal {
  reason: Message;
  status?: number;
  /** Whether asking again may help. */
  passing: boolean;
  /** How long the other system asked us to wait. */
  seconds?: number;
}

/** `Retry-After` is seconds or a date. A date is read against the server's own clock, which may differ from ours. */
function secondsAsked({ headers }: OutboundReply): number | undefined {
  const asked = headers.get("retry-after")?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(asked)) return Number(asked);
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  const seconds = /[a-z]/i.test(asked) ? (Date.parse(asked) - now) / 1000 : NaN;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

function refusalOf(reply: OutboundReply, address: Address): Refusal {
  const { status, url } = reply;
  const seconds = secondsAsked(reply);
  const passing = status === 429 || status === 408 || status >= 500 || (status === 403 && seconds !== undefined);
  const elsewhere = Boolean(address.secret ?? address.url_secrets) && url.origin !== new URL(address.url).origin;
  const denied = elsewhere ? "denied_elsewhere" : "denied";
  const kind = status === 429 ? "busy" : !passing && [401, 403].includes(status) ? denied : "status";
  return { reason: msg(`sources.errors.${kind}`, { host: url.hostname, status }), status, passing, seconds };
}

/** One attempt at one page. No message holds more of the address than its host. */
export async function requestPage(
  address: Address,
  page: URL,
  timeoutSeconds: number,
): Promise<OutboundReply | Refusal> {
  if (page.origin === new URL(SAMPLE_URL).origin) return sampleReply(page);
  const { url, headers } = signRequest(address, page);
  try {
    const request = {
      url: url.href,
      headers: { accept: ACCEPT, ...headers },
      maxBytes: MAX_REPLY_BYTES,
      timeoutSeconds,
    };
    const reply = await sendRequest(request);
    return reply.status >= 200 && reply.status < 300 ? reply : refusalOf(reply, address);
  } catch (error) {
    if (!isAppError(error)) throw error;
    return { reason: error.reason, passing: PASSING_FAULTS.includes(error.reason.key) };
  }
}

const MAX_WAIT_SECONDS = 3600;
const RETRIES = { told: 10, busy: 6, fault: 3 };
const MAX_BACKOFF_SECONDS = 32;

export interface Retry {
  seconds: number;
  /** The page's retries so far, and those of them that were not for a 429. */
  tries: number;
  faults: number;
}

/** The next try at a page. It throws when there is to be none. Being told to slow down uses up no retry of a fault. */
export function patience(
  { reason, status, passing, seconds }: Refusal,
  { tries, faults }: Omit<Retry, "seconds">,
): Retry {
  const busy = status === 429;
  const spent = busy ? tries - faults >= RETRIES[seconds === undefined ? "busy" : "told"] : faults >= RETRIES.fault;
  if (!passing || spent) throw new AppError("invalid", reason);
  const counts = { tries: tries + 1, faults: faults + Number(!busy) };
  if (seconds === undefined) return { ...counts, seconds: Math.min(2 ** tries, MAX_BACKOFF_SECONDS) };
  if (seconds <= MAX_WAIT_SECONDS) return { ...counts, seconds: Math.max(seconds, 1) };
  throw new AppError("invalid", msg("sources.errors.long_wait", { hours: Math.min(Math.round(seconds / 3600), 1e6) }));
}
