import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Card, CardHeader } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { cn } from "@/components/ui/cn";
import { Table, Td, Th } from "@/components/ui/table";
import type { Blueprint, Plan, PlanStep } from "@/lib/modules/collections/schema";
import { ChangeList } from "./change-list";
import { OptionChanges } from "./option-changes";

function Examples({ step }: { step: PlanStep }): ReactNode {
  const t = useTranslations("records.plan");
  if (!step.examples.length) return null;
  return (
    <div className="min-w-0 overflow-hidden rounded-lg border">
      <Table className="[&_td]:h-8">
        <thead className="bg-subtle">
          <tr>
            <Th>{t("record")}</Th>
            <Th>{t("value")}</Th>
            {!step.blocked && <Th>{t("becomes")}</Th>}
          </tr>
        </thead>
        <tbody>
          {step.examples.map(({ record_id, title, value, becomes }) => (
            <tr key={record_id} className="*:max-w-56 *:truncate">
              <Td dir="auto">{title}</Td>
              <Td dir="auto">{value}</Td>
              {!step.blocked && <Td dir="auto">{becomes || <span className="text-danger">{t("emptied")}</span>}</Td>}
            </tr>
          ))}
        </tbody>
      </Table>
      {step.lost > step.examples.length && (
        <p className="border-t px-4 py-1.5 text-xs text-muted">
          {t("and_more", { count: step.lost - step.examples.length })}
        </p>
      )}
    </div>
  );
}

interface PlanViewProps {
  plan: Plan;
  before: Blueprint;
  after: Blueprint;
  consent: boolean;
  onConsent(consent: boolean): void;
}

/** Why a plan cannot be applied yet, if it cannot. */
export function usePlanObstacle(plan: Plan | undefined, consent: boolean): string | false {
  const t = useTranslations("records.plan");
  return plan?.blocked ? t("blocked") : Boolean(plan?.needs_consent) && !consent && t("consent_first");
}

/** What a change would do, before it is applied. */
export function PlanView({ plan, before, after, consent, onConsent }: PlanViewProps): ReactNode {
  const t = useTranslations("records.plan");
  const lost = plan.steps.reduce((sum, step) => sum + (step.needs_consent ? step.lost : 0), 0);
  return (
    <div className="grid gap-4">
      <Card>
        <CardHeader
          title={t("title")}
          description={[t("touched", { count: plan.touched }), plan.background && t("background")]
            .filter(Boolean)
            .join(" ")}
        />
        <OptionChanges before={before} after={after} />
        <ChangeList changes={plan.steps}>
          {(step) => (
            <>
              {step.notes.map((note) => (
                <p key={note} className={cn(step.blocked || step.needs_consent ? "text-text" : "text-muted")}>
                  {note}
                </p>
              ))}
              <Examples step={step} />
            </>
          )}
        </ChangeList>
      </Card>
      {plan.blocked ? (
        <Alert tone="danger">{t("blocked")}</Alert>
      ) : (
        plan.needs_consent && (
          <Alert tone="warning" title={t("lossy")}>
            <Checkbox
              className="mt-2"
              label={t("consent", { count: lost })}
              checked={consent}
              onCheckedChange={onConsent}
            />
          </Alert>
        )
      )}
    </div>
  );
}
