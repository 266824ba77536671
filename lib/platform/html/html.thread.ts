import { type ErrorCode, isAppError } from "@/lib/core/errors";
import type { Message } from "@/lib/core/messages";
import { serveTasks } from "../thread-pool";
import { readers } from "./sanitise";

type Outcome = { value: unknown } | { code: ErrorCode; reason: Message };

export const htmlTasks = {
  read({ name, html }: { name: keyof typeof readers; html: string }): Outcome {
    try {
      return { value: readers[name](html) };
    } catch (error) {
      // Thrown, it would arrive as a plain error.
      if (isAppError(error)) return { code: error.code, reason: error.reason };
      throw error;
    }
  },
};

serveTasks(htmlTasks);
