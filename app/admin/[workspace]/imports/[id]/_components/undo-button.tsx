import { Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { Dialog } from "@/components/ui/dialog";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import type { ImportReport } from "@/lib/modules/imports/schema";
import { undo } from "../../actions";

export function UndoButton({
  report: { id, created, updated, made, collection_name },
}: {
  report: ImportReport;
}): ReactNode {
  const t = useTranslations("imports.report");
  const cancel = useTranslations("ui")("cancel");
  const { can } = useWorkspace();
  const [open, setOpen] = useState(false);
  const [remove, setRemove] = useState(true);
  const offered =
    can(collectionPermissions.design) && (made.collection ? can(collectionPermissions.erase) : made.fields > 0);
  const footer = (
    <>
      <Button onClick={() => setOpen(false)}>{cancel}</Button>
      <ActionButton
        variant="danger"
        action={undo}
        input={{ id, remove_made: offered && remove }}
        onSuccess={() => setOpen(false)}
      >
        {t("undo")}
      </ActionButton>
    </>
  );
  return (
    <Dialog
      role="alertdialog"
      open={open}
      onOpenChange={setOpen}
      trigger={<Button icon={<Undo2 aria-hidden />}>{t("undo")}</Button>}
      title={t("undo_title")}
      description={t("undo_body", { created, updated })}
      footer={footer}
    >
      {offered && (
        <Checkbox
          checked={remove}
          onCheckedChange={setRemove}
          label={
            made.collection
              ? t("remove_collection", { name: collection_name })
              : t("remove_fields", { count: made.fields })
          }
          hint={t("remove_hint")}
        />
      )}
    </Dialog>
  );
}
