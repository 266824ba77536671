"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { Switch } from "@/components/ui/switch";
import type { Preview } from "@/lib/modules/imports/schema";
import { IssueList } from "../../_components/issue-list";
import { Notes } from "../../_components/notes";
import { OutcomeCounts } from "../../_components/outcome-counts";
import { SampleRows } from "./sample-rows";
import type { Wizard } from "./use-wizard";

export function ReviewStep({ wizard, preview }: { wizard: Wizard; preview: Preview }): ReactNode {
  const t = useTranslations("imports.review");
  const { trial, total, columns, is_new_collection } = preview;
  const match = wizard.options.match_on ?? "";
  const keys = columns.flatMap(({ field, matchable }) =>
    field && matchable ? [{ value: field.key, label: field.label }] : [],
  );

  return (
    <>
      <Card>
        <CardBody className="grid gap-4 sm:grid-cols-2">
          <Field
            label={t("match")}
            hint={t(!match ? "match_off_hint" : is_new_collection ? "match_new_hint" : "match_hint")}
          >
            {(props) => (
              <Select
                {...props}
                value={match}
                placeholder={t("match_off")}
                options={keys}
                onValueChange={(key) => wizard.choose({ match: key })}
              />
            )}
          </Field>
          {match && !is_new_collection && (
            <div className="sm:pt-7">
              <Switch
                label={t("keep_blanks")}
                hint={t("keep_blanks_hint")}
                checked={wizard.keepBlanks}
                onCheckedChange={(keepBlanks) => wizard.choose({ keepBlanks })}
              />
            </div>
          )}
        </CardBody>
      </Card>
      {trial && (
        <>
          <div className="flex flex-col gap-2">
            <p className="text-muted">
              {trial.tried < total ? t("tried_some", { tried: trial.tried, total }) : t("tried_all")}
            </p>
            <OutcomeCounts counts={trial.counts} />
          </div>
          <Notes notes={preview.notes} />
          {trial.issues.length > 0 && (
            <Card>
              <CardHeader title={t("issues")} description={trial.counts.rejected > 0 && t("issues_hint")} />
              <div tabIndex={0} className="max-h-72 overflow-y-auto -outline-offset-2">
                <IssueList issues={trial.issues} />
              </div>
            </Card>
          )}
          {trial.rows.length > 0 && <SampleRows wizard={wizard} preview={preview} rows={trial.rows} />}
        </>
      )}
    </>
  );
}
