"use client";

import { Pencil, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { Button, ButtonLink } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { Dialog } from "@/components/ui/dialog";
import type { Report, Revision } from "@/lib/modules/architect/schema";
import { ReportView } from "./report-view";
import { useDryRun } from "./use-dry-run";

interface ResourceProps {
  table: string;
  status: Revision["status"];
}

function RemoveDialog({ table, status, onClose }: ResourceProps & { onClose(): void }): ReactNode {
  const t = useTranslations("architect");
  const router = useRouter();
  const [drop_table, setDropTable] = useState(status === "removed");
  const path = `/blueprints/${table}/remove`;
  const { result, again } = useDryRun(path, { drop_table });
  const dropping = {
    title: t("remove.confirm_title", { table }),
    body: t("remove.confirm_body"),
    typeToConfirm: table,
  };
  const remove = useAction((slug) => api<Report>(slug, "POST", path, { drop_table }, { refresh: false }), {
    confirm: drop_table ? { ...dropping, confirmLabel: t("remove.label"), tone: "danger" } : undefined,
    onSuccess({ problems: [problem] }) {
      notify(problem ? { title: problem, tone: "danger" } : { title: t("remove.done"), tone: "success" });
      router.refresh();
      onClose();
    },
  });
  const waiting = !result
    ? t("review.working")
    : (!result.ok || result.data.problems.length > 0) && t("review.blocked");

  return (
    <Dialog
      open
      onOpenChange={onClose}
      width="xl"
      title={t("remove.title", { table })}
      description={t("remove.description")}
      footer={
        <Button variant="danger" loading={remove.pending} disabledReason={waiting} onClick={() => void remove.run({})}>
          {t("remove.label")}
        </Button>
      }
    >
      <div className="grid grid-cols-1 gap-4">
        <Checkbox
          label={t("remove.drop_table")}
          checked={drop_table}
          disabled={status === "removed"}
          onCheckedChange={setDropTable}
        />
        <ReportView result={result} onRetry={again} />
      </div>
    </Dialog>
  );
}

export function ResourceButtons({ table, status }: ResourceProps): ReactNode {
  const t = useTranslations("architect");
  const { href } = useWorkspace();
  const [removing, setRemoving] = useState(false);
  return (
    <>
      {status !== "dropped" && (
        <Button icon={<Trash2 />} onClick={() => setRemoving(true)}>
          {t("remove.label")}
        </Button>
      )}
      <ButtonLink variant="primary" icon={<Pencil />} href={href(`/architect/${table}/edit`)}>
        {t(status === "generated" ? "resource.change" : "resource.again")}
      </ButtonLink>
      {removing && <RemoveDialog table={table} status={status} onClose={() => setRemoving(false)} />}
    </>
  );
}
