"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/copy";
import { Dialog } from "@/components/ui/dialog";

interface ShownOnceProps {
  title: string;
  description: string;
  secret: string;
  onClose(): void;
  children?: ReactNode;
}

/** Only its button closes it, since a stray click would lose the secret. */
export function ShownOnce({ secret, onClose, children, ...words }: ShownOnceProps): ReactNode {
  const t = useTranslations("team");
  const done = (
    <Button variant="primary" onClick={onClose}>
      {t("done")}
    </Button>
  );
  return (
    <Dialog open dismissible={false} footer={done} className="flex flex-col gap-4" {...words}>
      <Code block value={secret} />
      {children}
    </Dialog>
  );
}
