"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/input";
import type { Result } from "@/lib/core/errors";
import { directionOf } from "@/lib/core/localised";
import type { ShortcodePreview } from "@/lib/modules/shortcodes/schema";
import { useExample } from "./use-example";
import { useDraft } from "./values";

const PAUSE_MS = 250;
const PAPER = "body{margin:16px;font:16px/1.5 system-ui,sans-serif;overflow-wrap:anywhere}img{max-width:100%}";

/** The last answer stays on show until the next has come, so that the preview does not flash with each key. */
function usePreview(input: object | null): Result<ShortcodePreview> | null {
  const { slug } = useWorkspace().workspace;
  const [result, setResult] = useState<Result<ShortcodePreview> | null>(null);
  const asked = input && JSON.stringify(input);
  useEffect(() => {
    if (!asked) return;
    const stop = new AbortController();
    const timer = setTimeout(async () => {
      const options = { signal: stop.signal, refresh: false };
      const answer = await api<ShortcodePreview>(slug, "POST", "/shortcodes/preview", JSON.parse(asked), options);
      if (!stop.signal.aborted) setResult(answer);
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [asked, slug]);
  return asked ? result : null;
}

export function LivePreview(): ReactNode {
  const t = useTranslations("shortcodes");
  const [locale = "en"] = useWorkspace().workspace.locales;
  const draft = useDraft();
  const { tag, attributes, template, source } = draft;
  const example = useExample(draft);
  const [typed, setTyped] = useState<string | null>(null);
  const ready = Boolean(tag.trim() && template);
  const result = usePreview(ready ? { tag, attributes, template, source, text: typed ?? example } : null);
  const { html = "", warnings = [] } = result?.ok ? result.data : {};
  const notes = result && !result.ok ? [Object.values(result.fields ?? {})[0]?.[0] ?? result.message] : warnings;

  return (
    <Card>
      <CardHeader title={t("preview.title")} />
      <CardBody className="flex flex-col gap-4">
        {html.trim() ? (
          <iframe
            title={t("preview.title")}
            // No script can run in it. It keeps the origin so that a record's picture loads with the session.
            sandbox="allow-same-origin"
            srcDoc={`<!doctype html><html dir="${directionOf(locale)}"><base target="_blank"><style>${PAPER}</style><body>${html}`}
            className="h-64 w-full rounded-lg border bg-paper scheme-light"
          />
        ) : (
          <p className="flex h-64 items-center justify-center rounded-lg border bg-subtle p-4 text-center text-muted">
            {!ready ? t("preview.waiting") : result && t("preview.nothing")}
          </p>
        )}
        {notes.length > 0 && (
          <Alert tone="warning">
            <ul>
              {notes.map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          </Alert>
        )}
        {ready && (
          <>
            <Field label={t("preview.try")}>
              {(control) => (
                <Textarea
                  {...control}
                  dir="ltr"
                  spellCheck={false}
                  className="min-h-14 font-mono text-xs/5"
                  value={typed ?? example}
                  onChange={(event) => setTyped(event.target.value)}
                />
              )}
            </Field>
            {typed !== null && (
              <Button size="sm" className="self-start" onClick={() => setTyped(null)}>
                {t("preview.reset")}
              </Button>
            )}
            <div className="flex flex-col gap-1.5">
              <p className="font-medium">{t("preview.example")}</p>
              <Code block value={example} label={t("copy_example")} />
            </div>
          </>
        )}
      </CardBody>
    </Card>
  );
}
