import { useLocale } from "next-intl";
import { useState } from "react";
import type { z } from "zod";
import { settle } from "@/components/admin/api";
import type { Failure, Result } from "@/lib/core/errors";
import { invalidFields, problemsOf } from "@/lib/core/validation";
import { type Draft, type DraftProblems, NO_PROBLEMS, problemsFrom, toInput, unmended } from "./draft";

export interface DraftEditing {
  draft: Draft;
  problems: DraftProblems;
  failure?: Failure;
  pending: boolean;
  /** The id of the field whose settings are showing. */
  open?: string;
  setOpen(id: string | undefined): void;
  change(change: Partial<Draft>): void;
  /** Marks what the schema finds wrong, and says whether all is well. */
  check(schema: z.ZodType): boolean;
  /** Sends the draft somewhere, and marks what is refused. */
  attempt<T>(work: Promise<Result<T>>): Promise<Result<T>>;
}

export function useDraft(initial: Draft): DraftEditing {
  const locale = useLocale();
  const [draft, setDraft] = useState(initial);
  const [open, setOpen] = useState<string>();
  const [refusal, setRefusal] = useState<{ failure: Failure; problems: DraftProblems }>();
  const [pending, setPending] = useState(false);

  function report(failure: Failure | undefined): void {
    const problems = failure ? problemsFrom(failure, draft) : NO_PROBLEMS;
    setRefusal(failure && { failure, problems });
    const [first] = Object.keys(problems.fields);
    if (first) setOpen(first);
  }

  return {
    draft,
    problems: refusal?.problems ?? NO_PROBLEMS,
    failure: refusal?.failure,
    pending,
    open,
    setOpen,
    change(change) {
      setDraft((current) => ({ ...current, ...change }));
      if (!refusal?.failure.fields) return;
      const problems = unmended(refusal.problems, draft, change);
      const left = Object.keys({ ...problems.options, ...problems.fields }).length;
      setRefusal(left ? { ...refusal, problems } : undefined);
    },
    check(schema) {
      const { error } = schema.safeParse(toInput(draft), { reportInput: true });
      report(error && invalidFields(problemsOf(error.issues), locale).toFailure(locale));
      return !error;
    },
    async attempt(work) {
      setPending(true);
      const result = await settle(work).finally(() => setPending(false));
      report(result.ok ? undefined : result);
      return result;
    },
  };
}
