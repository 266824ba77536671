"use client";

import { ChevronDown, Plus, TextCursorInput } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { notify } from "@/components/admin/notify";
import { useWorkspace } from "@/components/admin/workspace";
import { Button, IconButton } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import type { CodeBatch } from "@/lib/modules/campaigns/schema";
import { ChooseDialog, GenerateDialog } from "./create-codes-dialog";

const DIALOGS = { generate: GenerateDialog, choose: ChooseDialog };

/** The ways to add codes. `alone` offers only the usual one, for an empty list. */
export function AddCodes({ campaignId, alone }: { campaignId: string; alone?: boolean }): ReactNode {
  const t = useTranslations("campaigns.add");
  const router = useRouter();
  const { href } = useWorkspace();
  const [way, setWay] = useState<keyof typeof DIALOGS>();
  const Chosen = way && DIALOGS[way];

  function onAdded({ status, completed_count: count }: CodeBatch): void {
    if (status === "completed") notify({ title: t("added", { count }), tone: "success" });
    router.push(href(`/campaigns/${campaignId}/codes`));
  }

  return (
    <div className="flex gap-px">
      <Button
        variant="primary"
        icon={<Plus />}
        className={alone ? undefined : "rounded-e-none"}
        onClick={() => setWay("generate")}
      >
        {t("generate")}
      </Button>
      {!alone && (
        <Menu
          align="end"
          trigger={
            <IconButton variant="primary" className="rounded-s-none" label={t("other_ways")}>
              <ChevronDown />
            </IconButton>
          }
        >
          <MenuItem icon={<TextCursorInput />} onSelect={() => setWay("choose")}>
            {t("choose")}
          </MenuItem>
        </Menu>
      )}
      {Chosen && <Chosen campaignId={campaignId} onAdded={onAdded} onClose={() => setWay(undefined)} />}
    </div>
  );
}
