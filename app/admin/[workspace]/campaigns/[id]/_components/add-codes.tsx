"use client";

import { ChevronDown, Plus, TextCursorInput, Upload, Users } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { notify } from "@/components/admin/notify";
import { useWorkspace } from "@/components/admin/workspace";
import { Button, IconButton } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import type { CodeBatch } from "@/lib/modules/campaigns/schema";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { AssignDialog } from "./assign-dialog";
import { ChooseDialog, GenerateDialog } from "./create-codes-dialog";
import { ImportDialog } from "./import-dialog";

const DIALOGS = { generate: GenerateDialog, choose: ChooseDialog, import: ImportDialog, assign: AssignDialog };

/** The ways to add codes. `alone` offers only the usual one, for an empty list. */
export function AddCodes({ campaignId, alone }: { campaignId: string; alone?: boolean }): ReactNode {
  const t = useTranslations("campaigns.add");
  const router = useRouter();
  const { can, href } = useWorkspace();
  const [way, setWay] = useState<keyof typeof DIALOGS>();
  const Chosen = way && DIALOGS[way];

  function onAdded({ kind, status, completed_count: count }: CodeBatch): void {
    if (status === "completed") notify({ title: t("added", { count }), tone: "success" });
    // The list of batches is where an import names the rows that it skipped.
    router.push(href(`/campaigns/${campaignId}/${kind === "imported" ? "batches" : "codes"}`));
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
          <MenuItem icon={<Upload />} onSelect={() => setWay("import")}>
            {t("import")}
          </MenuItem>
          {can(collectionPermissions.write) && (
            <MenuItem icon={<Users />} onSelect={() => setWay("assign")}>
              {t("assign")}
            </MenuItem>
          )}
        </Menu>
      )}
      {Chosen && <Chosen campaignId={campaignId} onAdded={onAdded} onClose={() => setWay(undefined)} />}
    </div>
  );
}
