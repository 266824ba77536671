import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { Switch } from "@/components/ui/switch";
import { translate } from "@/lib/core/messages";
import type { Collection } from "@/lib/modules/collections/schema";
import { PartEditor } from "./part-editor";
import { isShown, type Plan, problemOf, type Relation } from "./plan";
import { StepFooter } from "./step-footer";

interface FieldsStepProps {
  plan: Plan;
  collections: Collection[];
  editing: boolean;
  onChange(plan: Plan): void;
  onBack(): void;
  onDone(): void;
}

export function FieldsStep({ plan, collections, editing, onChange, onBack, onDone }: FieldsStepProps): ReactNode {
  const t = useTranslations("sources.wizard");
  const locale = useLocale();
  const { main, relations } = plan;
  const problem = [main, ...relations.filter(({ on }) => on)]
    .map((part) => problemOf(plan, part, collections))
    .find(Boolean);
  const reason = problem && translate(problem, locale);
  const change = (index: number, relation: Relation): void =>
    onChange({ main, relations: relations.with(index, relation) });
  return (
    <>
      <p className="text-muted">{t("fields_hint")}</p>
      <Card>
        <PartEditor
          part={main}
          label={t("collection")}
          collections={collections}
          fixed={editing}
          shows={(choice) => isShown(plan, choice)}
          onChange={(part) => onChange({ relations, main: part })}
        />
      </Card>
      {relations.map((relation, index) => (
        <Card key={index}>
          <div className={cn("p-4 sm:px-5", relation.on && "border-b")}>
            <Switch
              label={t("link", { path: relation.path })}
              hint={t("link_hint")}
              checked={relation.on}
              onCheckedChange={(on) => change(index, { ...relation, on })}
            />
          </div>
          {relation.on && (
            <PartEditor
              part={relation}
              label={t("related_collection", { path: relation.path })}
              collections={collections.filter(({ key }) => key !== main.collection)}
              onChange={(part) => change(index, part)}
            />
          )}
        </Card>
      ))}
      {reason && <Alert tone="warning" title={reason} />}
      <StepFooter onBack={onBack}>
        <Button variant="primary" disabledReason={reason} onClick={onDone}>
          {t("continue")}
        </Button>
      </StepFooter>
    </>
  );
}
