"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Code } from "@/components/ui/copy";
import { Dialog } from "@/components/ui/dialog";

export function RecoveryCodes({ codes, onClose }: { codes: string[]; onClose(): void }): ReactNode {
  const t = useTranslations("auth.account.two_factor");
  const text = codes.join("\n");
  const footer = (
    <>
      <ButtonLink
        icon={<Download />}
        href={`data:text/plain,${encodeURIComponent(`${text}\n`)}`}
        download={t("file_name")}
      >
        {t("download")}
      </ButtonLink>
      <Button variant="primary" onClick={onClose}>
        {t("done")}
      </Button>
    </>
  );
  return (
    <Dialog open dismissible={false} title={t("codes_title")} description={t("codes_description")} footer={footer}>
      <Code block value={text} />
    </Dialog>
  );
}
