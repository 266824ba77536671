import { useState, useTransition } from "react";
import { confirm, type Confirmation } from "@/components/ui/confirm";
import type { Result } from "@/lib/core/errors";
import { settle } from "./api";
import { notify, type Success, notifySuccess } from "./notify";
import { useOptionalWorkspace } from "./workspace";

/** What `action(operation)` makes. Outside a workspace, the first argument is empty. */
export type ServerAction<I, O> = (workspace: string, input: I) => Promise<Result<O>>;

export interface ActionOptions<O> {
  confirm?: Confirmation;
  success?: Success<O>;
  onSuccess?(data: O): unknown;
}

interface ActionRunner<I, O> {
  /** Gives null when the person declined, and has already told them of a failure. */
  run(input: I, options?: ActionOptions<O>): Promise<Result<O> | null>;
  pending: boolean;
}

export function useAction<I, O>(action: ServerAction<I, O>, defaults: ActionOptions<O> = {}): ActionRunner<I, O> {
  const slug = useOptionalWorkspace()?.workspace.slug ?? "";
  const [running, setRunning] = useState(0);
  const [leaving, startLeaving] = useTransition();

  async function run(input: I, overrides?: ActionOptions<O>): Promise<Result<O> | null> {
    const options = { ...defaults, ...overrides };
    if (options.confirm && !(await confirm(options.confirm))) return null;
    setRunning((count) => count + 1);
    const result = await settle(action(slug, input)).finally(() => setRunning((count) => count - 1));
    if (result.ok) {
      notifySuccess(options.success, result.data);
      // In a transition, so that it stays pending while a page that the success leads to loads.
      await new Promise((resolve) => startLeaving(() => resolve(options.onSuccess?.(result.data))));
    } else {
      notify({ title: result.message, tone: "danger" });
    }
    return result;
  }

  return { run, pending: running > 0 || leaving };
}
