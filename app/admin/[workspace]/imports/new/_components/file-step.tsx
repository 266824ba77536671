"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api, upload } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { DropZone, FileRow } from "@/components/ui/drop-zone";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Progress } from "@/components/ui/progress";
import { Select } from "@/components/ui/select";
import { localise } from "@/lib/core/localised";
import { keyFromLabel } from "@/lib/modules/collections/schema";
import { type Draft, MAX_ROWS, MAX_TABLE_BYTES, MEGABYTE } from "@/lib/modules/imports/schema";
import { PasteCells } from "./paste-cells";
import type { Wizard } from "./use-wizard";

const ACCEPT = ".csv,.tsv,.txt,.xlsx,.xlsm,text/csv,text/plain";

export function nameProblem({
  key,
  name,
  collections,
  mayDesign,
}: Wizard): "no_collections" | "need_name" | "name_taken" | undefined {
  if (key) return undefined;
  if (!mayDesign) return "no_collections";
  if (!keyFromLabel(name)) return "need_name";
  return collections.some((collection) => collection.key === keyFromLabel(name)) ? "name_taken" : undefined;
}

function nameFromFile(fileName: string): string {
  const words = fileName
    .replace(/\.\w{1,4}$/, "")
    .replace(/\(\d+\)$/, "")
    .replace(/[_-]+/g, " ")
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function FileStep({ wizard, onBusy }: { wizard: Wizard; onBusy(busy: boolean): void }): ReactNode {
  const t = useTranslations("imports.wizard");
  const tooLarge = useTranslations("core.errors");
  const { workspace, actor } = useWorkspace();
  const { draft, collections, key, name, mayDesign } = wizard;
  const [progress, setProgress] = useState<number | null>(null);
  const [failure, setFailure] = useState<string>();
  const megabytes = MAX_TABLE_BYTES / MEGABYTE;

  async function take(file: File | undefined, suggestedName: string): Promise<void> {
    if (!file) return;
    if (file.size > MAX_TABLE_BYTES) return setFailure(tooLarge("file_too_large", { name: file.name, megabytes }));
    setFailure(undefined);
    setProgress(0);
    onBusy(true);
    const result = await upload<Draft>(
      workspace.slug,
      "/import-drafts",
      { file },
      { onProgress: setProgress, refresh: false },
    );
    setProgress(null);
    onBusy(false);
    if (!result.ok) return setFailure(result.message);
    wizard.setDraft(result.data);
    // "Staff.xlsx" is most likely next term's copy of the Staff collection.
    const namesake = !key && !name && collections.find((collection) => collection.key === keyFromLabel(suggestedName));
    wizard.choose({
      reading: {},
      columns: [],
      ...(namesake ? { key: namesake.key } : !name && { name: suggestedName }),
    });
  }

  function discard(): void {
    void api(workspace.slug, "DELETE", `/import-drafts/${draft?.id}`, {}, { refresh: false });
    wizard.setDraft(undefined);
  }

  const problem = nameProblem(wizard);
  return (
    <>
      <Card>
        <CardHeader title={t("file_title")} description={t("file_description")} />
        <CardBody className="flex flex-col gap-3">
          {failure && <Alert tone="danger" title={failure} />}
          {draft ? (
            <FileRow file={{ name: draft.file_name, size: draft.size }} onRemove={discard} />
          ) : (
            <>
              <DropZone
                label={t("drop_file")}
                hint={t("drop_file_hint", { megabytes, rows: MAX_ROWS })}
                accept={ACCEPT}
                disabled={progress !== null}
                onFiles={([file]) => void take(file, nameFromFile(file?.name ?? ""))}
              />
              {progress === null ? (
                <PasteCells onFile={(file) => void take(file, "")} />
              ) : (
                <Progress label={t("uploading")} value={progress} max={1} />
              )}
            </>
          )}
        </CardBody>
      </Card>
      <Card>
        <CardHeader title={t("destination_title")} />
        <CardBody className="grid gap-4 sm:grid-cols-2">
          {problem === "no_collections" ? (
            <Alert className="sm:col-span-2" title={t(problem)} />
          ) : (
            <Field label={t("collection")}>
              {(props) => (
                <Select
                  {...props}
                  value={key}
                  placeholder={mayDesign ? t("new_collection") : undefined}
                  options={collections.map((each) => ({
                    value: each.key,
                    label: localise(each.name, actor.locale, ...workspace.locales),
                  }))}
                  onValueChange={(next) => wizard.choose({ key: next, columns: [], match: undefined })}
                />
              )}
            </Field>
          )}
          {!key && mayDesign && (
            <Field
              label={t("collection_name")}
              hint={t("collection_name_hint")}
              error={problem === "name_taken" ? t(problem) : undefined}
            >
              {(props) => (
                <Input
                  {...props}
                  dir="auto"
                  maxLength={100}
                  value={name}
                  onChange={(event) => wizard.choose({ name: event.target.value })}
                />
              )}
            </Field>
          )}
        </CardBody>
      </Card>
    </>
  );
}
