import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import { useAction } from "@/components/admin/use-action";
import { Button } from "@/components/ui/button";
import { CardBody } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import type { Blueprint, Consent, Mode, Report } from "@/lib/modules/architect/schema";
import { downloadBlueprint } from "../download-blueprint";
import { ReportView } from "../report-view";
import { useDryRun } from "../use-dry-run";

interface ReviewStepProps {
  blueprint: Blueprint;
  mode: Mode;
  back: ReactNode;
  onWritten(): void;
}

export function ReviewStep({ blueprint, mode, back, onWritten }: ReviewStepProps): ReactNode {
  const t = useTranslations("architect.review");
  const downloadLabel = useTranslations("architect.resource")("download");
  const { result, again } = useDryRun("/blueprints", { blueprint, mode });
  const [allow, setAllow] = useState<Consent[]>([]);
  const [migrate, setMigrate] = useState(false);
  const report = result?.ok ? result.data : undefined;
  const input = { blueprint, mode, allow, migrate, based_on: report?.based_on };

  const generate = useAction((slug) => api<Report>(slug, "POST", "/blueprints", input, { refresh: false }), {
    onSuccess({ written, problems }) {
      if (problems.length)
        notify({ title: t(written ? "done" : "problems"), body: problems.join(" "), tone: "danger", modal: true });
      else if (written) notify({ title: t("done"), body: t("done_body"), tone: "success", modal: true });
      if (written) return onWritten();
      setAllow([]);
      again();
    },
  });

  function waitingFor(): string | false {
    if (!result) return t("working");
    if (!report || report.problems.length) return t("blocked");
    return report.outstanding.some((consent) => !allow.includes(consent)) && t("outstanding");
  }

  return (
    <>
      <ReportView result={result} onRetry={again}>
        {report?.migration && (
          <CardBody className="grid gap-3 border-t">
            {report.outstanding.map((consent) => (
              <Checkbox
                key={consent}
                label={t(`allow.${consent}`)}
                hint={t(`allow_hint.${consent}`)}
                checked={allow.includes(consent)}
                onCheckedChange={(given) =>
                  setAllow(given ? [...allow, consent] : allow.filter((other) => other !== consent))
                }
              />
            ))}
            <Checkbox label={t("migrate")} hint={t("migrate_hint")} checked={migrate} onCheckedChange={setMigrate} />
          </CardBody>
        )}
      </ReportView>
      <div className="sticky bottom-0 z-10 -my-3 flex flex-wrap justify-end gap-2 bg-surface py-3">
        {back}
        <Button icon={<Download />} onClick={() => downloadBlueprint(blueprint)}>
          {downloadLabel}
        </Button>
        <Button
          variant="primary"
          loading={generate.pending}
          disabledReason={waitingFor()}
          onClick={() => void generate.run({})}
        >
          {t("generate")}
        </Button>
      </div>
    </>
  );
}
