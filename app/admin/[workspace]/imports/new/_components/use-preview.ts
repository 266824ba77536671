import { useEffect, useState } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import type { Draft, ImportOptions, Preview } from "@/lib/modules/imports/schema";

export interface PreviewState {
  /** The last that succeeded for this file, kept on screen while the next is made. */
  preview?: Preview;
  error?: string;
  loading: boolean;
  retry(): void;
}

/** Long enough for someone to finish typing a row number. */
const SETTLE_MS = 150;

/** Asks what the import would do whenever the options or the photos change. Null options pause it. */
export function usePreview(draft: Draft | undefined, options: ImportOptions | null): PreviewState {
  const { slug } = useWorkspace().workspace;
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{ question: string; id: string; preview?: Preview; error?: string }>();
  const id = draft?.id;
  const question = draft && options && JSON.stringify({ options, uploads: draft.uploads, id, attempt });

  useEffect(() => {
    if (!question || !id) return;
    const abort = new AbortController();
    const timer = setTimeout(async () => {
      const input = (JSON.parse(question) as { options: ImportOptions }).options;
      const result = await api<Preview>(slug, "POST", `/import-drafts/${id}/preview`, input, {
        signal: abort.signal,
        refresh: false,
      });
      if (abort.signal.aborted) return;
      setAnswer((last) =>
        result.ok
          ? { question, id, preview: result.data }
          : { question, id, error: result.message, preview: last?.id === id ? last.preview : undefined },
      );
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [slug, id, question]);

  const current = answer?.id === id ? answer : undefined;
  const loading = Boolean(question) && current?.question !== question;
  return {
    preview: current?.preview,
    error: loading ? undefined : current?.error,
    loading,
    retry: () => setAttempt(attempt + 1),
  };
}
