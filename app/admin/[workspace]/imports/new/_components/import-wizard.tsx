"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { api } from "@/components/admin/api";
import { useUnsavedWarning } from "@/components/admin/use-unsaved";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import { Stepper } from "@/components/ui/stepper";
import type { Collection } from "@/lib/modules/collections/schema";
import type { ImportReport } from "@/lib/modules/imports/schema";
import { ColumnsStep } from "./columns-step";
import { FileStep, nameProblem } from "./file-step";
import { PhotosStep } from "./photos-step";
import { ReviewStep } from "./review-step";
import { useWizard } from "./use-wizard";

const STEPS = ["file", "columns", "photos", "review"] as const;

export function ImportWizard({
  collections,
  initialKey,
}: {
  collections: Collection[];
  initialKey?: string;
}): ReactNode {
  const t = useTranslations("imports.wizard");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const [index, setIndex] = useState(0);
  const [uploading, setUploading] = useState(false);
  const [starting, setStarting] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const wizard = useWizard(collections, initialKey, index > 0 && !uploading && !starting);
  const { draft, preview, loading, error } = wizard;
  const step = STEPS[index] ?? "file";
  const body = useRef<HTMLDivElement>(null);
  useUnsavedWarning(Boolean(draft) && !starting);
  useEffect(() => {
    if (index) body.current?.focus({ preventScroll: true });
  }, [index]);

  function whyNot(): string | undefined {
    if (uploading) return t("wait_upload");
    if (!draft) return t("need_file");
    const problem = nameProblem(wizard);
    if (step === "file") return problem && t(problem);
    if (loading) return t("wait_preview");
    if (preview?.columns.some(({ doubt }) => doubt?.open)) return t("need_answer");
    return error ?? preview?.obstacle ?? undefined;
  }

  async function start(): Promise<void> {
    setStarting(true);
    const result = await api<ImportReport>(workspace.slug, "POST", `/import-drafts/${draft?.id}/start`, wizard.options);
    if (result.ok) {
      router.push(href(`/imports/${result.data.id}`));
      // The sidebar lists collections, and the import may have made one.
      return router.refresh();
    }
    setRefusal(result.message);
    setStarting(false);
  }

  function go(to: number): void {
    setRefusal(undefined);
    setIndex(to);
    window.scrollTo({ top: 0 });
  }

  const skipsPhotos = step === "photos" && !draft?.uploads.length;
  const asking = preview?.columns.some(({ doubt }) => doubt?.open);
  const problem = index > 0 && (refusal ?? error ?? (!loading && !asking && preview?.obstacle));
  return (
    <>
      <Stepper
        steps={STEPS.map((name) => t(`steps.${name}`))}
        current={index}
        onStepClick={uploading ? undefined : go}
      />
      {problem && (
        <Alert tone="danger" title={problem} action={error && <Button onClick={wizard.retry}>{t("retry")}</Button>} />
      )}
      <div
        ref={body}
        tabIndex={-1}
        role="group"
        aria-label={t(`steps.${step}`)}
        className="flex flex-col gap-5 outline-none"
      >
        {step === "file" && <FileStep wizard={wizard} onBusy={setUploading} />}
        {step === "columns" && <ColumnsStep wizard={wizard} />}
        {step === "photos" && <PhotosStep wizard={wizard} onBusy={setUploading} />}
        {step === "review" && preview && <ReviewStep wizard={wizard} preview={preview} />}
      </div>
      <div className="sticky bottom-0 -mx-1 flex items-center gap-3 border-t bg-surface px-1 py-3">
        {index > 0 && (
          <Button disabled={uploading} onClick={() => go(index - 1)}>
            {t("back")}
          </Button>
        )}
        <span role="status" className="ms-auto flex min-w-0 items-center gap-2 text-muted">
          {loading && <Spinner />}
          {loading && <span className="truncate">{t("checking")}</span>}
        </span>
        {step === "review" ? (
          <Button variant="primary" loading={starting} disabledReason={whyNot()} onClick={start}>
            {t("start", { count: preview?.total ?? 0 })}
          </Button>
        ) : (
          <Button variant="primary" disabledReason={whyNot()} onClick={() => go(index + 1)}>
            {t(skipsPhotos ? "skip_photos" : "continue")}
          </Button>
        )}
      </div>
    </>
  );
}
