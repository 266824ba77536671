"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAction } from "@/components/admin/use-action";
import { useApi } from "@/components/admin/use-api";
import { useWork } from "@/components/admin/use-work";
import { WorkProgress } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { Card } from "@/components/ui/card";
import type { Page } from "@/lib/core/paging";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import type { CodeBatch } from "@/lib/modules/campaigns/schema";
import { cancelBatch } from "../../actions";

function RunningBatch({ initial }: { initial: CodeBatch }): ReactNode {
  const t = useTranslations("campaigns.batches");
  const { can } = useWorkspace();
  const { id, kind, status, completed_count, skipped_count, total_count } = useWork(
    `/code-batches/${initial.id}`,
    initial,
  );
  const cancel = useAction(cancelBatch, { success: t("cancelled") });
  return (
    <Card className="px-4 py-3">
      <WorkProgress
        label={t("running", { kind })}
        status={status}
        done={completed_count + skipped_count}
        total={total_count}
        onCancel={can(campaignPermissions.writeCodes) ? () => cancel.run({ id }) : undefined}
      />
    </Card>
  );
}

export function RunningBatches({ campaignId }: { campaignId: string }): ReactNode {
  const query = { filter: { status: ["pending", "processing"] } };
  const { data } = useApi<Page<CodeBatch>>(`/campaigns/${campaignId}/batches`, { query });
  return data?.data.map((batch) => <RunningBatch key={batch.id} initial={batch} />);
}
