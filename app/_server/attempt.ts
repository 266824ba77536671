import { unstable_rethrow } from "next/navigation";
import type { Result } from "@/lib/core/errors";
import { toFailure } from "@/lib/platform/failure";
import { requestLanguage } from "./language";

/** The body of a server action that is no workspace's operation, such as changing a password. It may redirect. */
export async function attempt<T>(work: () => Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, data: await work() };
  } catch (error) {
    unstable_rethrow(error);
    return { ok: false, ...toFailure(error, await requestLanguage()) };
  }
}
