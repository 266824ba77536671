import { useLocale } from "next-intl";
import { useEffect, useRef, useState, useTransition } from "react";
import { type DefaultValues, type FieldValues, type Path, set, useForm, type UseFormReturn } from "react-hook-form";
import type { z } from "zod";
import type { Failure, Result } from "@/lib/core/errors";
import { invalidFields, problemsOf } from "@/lib/core/validation";
import { settle } from "../api";
import { notifySuccess, type Success } from "../notify";

interface FormOptions<V extends FieldValues, O> {
  schema: z.ZodType<unknown, V>;
  /** Followed while the form has no unsaved changes, so a saved form picks up its new version. */
  defaultValues: NoInfer<DefaultValues<V>>;
  /** Gets the values as typed, since the operation parses them itself. */
  submit(values: V): Promise<Result<O>>;
  /** Offered after a conflict, to save over the newer version. */
  overwrite?(values: V, conflict: Failure): Promise<Result<NoInfer<O>>>;
  success?: Success<NoInfer<O>>;
  onSuccess?(data: NoInfer<O>, values: V): unknown;
  /** Empties the form after a success, as for a password. */
  resetOnSuccess?: boolean;
}

export interface AppForm<V extends FieldValues = FieldValues> extends UseFormReturn<V> {
  /** Checks and sends the form, and says whether it was saved. */
  save(): Promise<boolean>;
  overwrite?(): Promise<boolean>;
  failure: Failure | null;
  /** From submitting until any page that a success leads to has arrived. */
  busy: boolean;
  /** The names of the fields on screen. A problem with any other is shown above the form. */
  shown: Set<string>;
}

/** react-hook-form discards an error at the root, and would then submit. */
const WHOLE_FORM = "_form";

export function useAppForm<V extends FieldValues, O>(options: FormOptions<V, O>): AppForm<V> {
  const { schema, defaultValues, overwrite } = options;
  const locale = useLocale();
  const [failure, setFailure] = useState<Failure | null>(null);
  const [shown] = useState(() => new Set<string>());
  const saving = useRef(false);
  const [leaving, startLeaving] = useTransition();

  function check(values: V): Failure | null {
    const { error } = schema.safeParse(values, { reportInput: true });
    return error ? invalidFields(problemsOf(error.issues), locale).toFailure(locale) : null;
  }

  const form = useForm<V>({
    defaultValues,
    shouldFocusError: false,
    resolver(values) {
      const fields = check(values)?.fields;
      if (!fields) return { values, errors: {} };
      const errors = {};
      for (const [path, [message]] of Object.entries(fields))
        set(errors, path || WHOLE_FORM, { type: "schema", message });
      return { values: {}, errors };
    },
  });

  const { isDirty, isSubmitting } = form.formState;
  const followed = useRef({ snapshot: JSON.stringify(defaultValues), justReset: false });
  useEffect(() => {
    if (isDirty || isSubmitting) return;
    const snapshot = JSON.stringify(defaultValues);
    // Defaults that differ at every render, such as a fresh id, must not reset for ever.
    const changed = snapshot !== followed.current.snapshot && !followed.current.justReset;
    followed.current = { snapshot, justReset: changed };
    if (changed) form.reset(defaultValues);
  });

  async function send(submit: (values: V) => Promise<Result<O>>): Promise<boolean> {
    if (saving.current || leaving) return false;
    saving.current = true;
    let saved = false;
    async function onValid(values: V): Promise<void> {
      const result = await settle(submit(values));
      setFailure(result.ok ? null : result);
      if (!result.ok) {
        for (const [path, [message]] of Object.entries(result.fields ?? {})) {
          form.setError((path || WHOLE_FORM) as Path<V>, { type: "server", message });
        }
        return;
      }
      saved = true;
      if (options.resetOnSuccess) form.reset(defaultValues);
      else form.reset(values, { keepValues: true });
      notifySuccess(options.success, result.data);
      // In a transition, so that a second press cannot make a second thing while the next page loads.
      await new Promise((resolve) => startLeaving(() => resolve(options.onSuccess?.(result.data, values))));
    }
    try {
      await form.handleSubmit(onValid, () => setFailure(check(form.getValues())))();
    } finally {
      saving.current = false;
    }
    return saved;
  }

  const latestDefaults = useRef(defaultValues);
  latestDefaults.current = defaultValues;
  const [reset] = useState((): AppForm<V>["reset"] => (values, keep) => {
    setFailure(null);
    form.reset(values ?? latestDefaults.current, keep);
  });

  // One object for the form's life, as react-hook-form's own is, so that an effect can depend on it.
  const [stable] = useState({});
  return Object.assign(stable, form, {
    reset,
    busy: isSubmitting || leaving,
    save: () => send(options.submit),
    overwrite: overwrite && failure ? () => send((values) => overwrite(values, failure)) : undefined,
    failure,
    shown,
  });
}
