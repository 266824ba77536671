"use client";

import { ExternalLink } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/copy";
import { Dialog } from "@/components/ui/dialog";
import { sitePermissions } from "@/lib/modules/site/manifest";
import type { SitePage } from "@/lib/modules/site/schema";
import { renewPreviewLink } from "../../actions";

interface PreviewLinkDialogProps {
  page: SitePage;
  unsaved: boolean;
  onClose(): void;
}

export function PreviewLinkDialog({ page, unsaved, onClose }: PreviewLinkDialogProps): ReactNode {
  const t = useTranslations("site.link");
  const { can } = useWorkspace();
  const footer = (
    <>
      {can(sitePermissions.write) && (
        <ActionButton action={renewPreviewLink} input={{ id: page.id }} success={t("renewed")}>
          {t("renew")}
        </ActionButton>
      )}
      <Button asChild variant="primary">
        <a href={page.preview_url} target="_blank">
          <ExternalLink aria-hidden />
          {t("open")}
        </a>
      </Button>
    </>
  );
  return (
    <Dialog open onOpenChange={onClose} title={t("title")} description={t("body")} footer={footer} width="lg">
      <div className="grid grid-cols-1 gap-3">
        <Code block value={page.preview_url} />
        {unsaved && <Alert tone="warning">{t("unsaved")}</Alert>}
      </div>
    </Dialog>
  );
}
