"use client";

import { CalendarClock, CalendarX, Copy, Ellipsis, ExternalLink, EyeOff, History, Link2, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { AppForm } from "@/components/admin/form";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { Button, IconButton } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { Permission } from "@/lib/core/permissions";
import { sitePermissions } from "@/lib/modules/site/manifest";
import type { SitePage } from "@/lib/modules/site/schema";
import { usePageActions } from "../../_components/use-page-actions";
import { updatePage } from "../../actions";
import { HistoryDialog } from "./history-dialog";
import { PreviewLinkDialog } from "./preview-link-dialog";
import { ScheduleDialog } from "./schedule-dialog";
import type { PageValues, Publishing } from "./use-page-form";

interface EditorActionsProps {
  form: AppForm<PageValues>;
  page: SitePage;
  set: string;
  saveAnd(publishing: Publishing): Promise<void>;
}

export function EditorActions({ form, page, set, saveAnd }: EditorActionsProps): ReactNode {
  const t = useTranslations();
  const { can } = useWorkspace();
  const [dialog, setDialog] = useState<"history" | "link" | "schedule">();
  const close = (): void => setDialog(undefined);
  const actions = usePageActions();
  const unschedule = useAction(updatePage, { success: t("site.editor.unscheduled") });
  const { isDirty } = form.formState;
  const lacks = (permission: Permission): string | false =>
    !can(permission) && t("core.errors.forbidden", { permission: t(permission.label) });
  const cannotWrite = lacks(sitePermissions.write);
  const cannotPublish = cannotWrite || lacks(sitePermissions.publish);
  const isCurrent = page.published && !page.has_changes && !page.publish_at && !isDirty;

  return (
    <>
      {isDirty && <span className="text-xs text-muted">{t("admin.form.unsaved")}</span>}
      <Menu
        trigger={
          <IconButton variant="secondary" label={t("site.editor.more")}>
            <Ellipsis aria-hidden />
          </IconButton>
        }
      >
        {page.published && (
          <MenuItem icon={<ExternalLink aria-hidden />} onSelect={() => window.open(page.url, "_blank", "noopener")}>
            {t("site.pages.view")}
          </MenuItem>
        )}
        <MenuItem icon={<Link2 aria-hidden />} onSelect={() => setDialog("link")}>
          {t("site.link.title")}
        </MenuItem>
        <MenuItem icon={<History aria-hidden />} onSelect={() => setDialog("history")}>
          {t("site.history.title")}
        </MenuItem>
        <MenuItem
          icon={<CalendarClock aria-hidden />}
          disabledReason={cannotPublish}
          onSelect={() => setDialog("schedule")}
        >
          {t("site.schedule.title")}
        </MenuItem>
        {page.publish_at && (
          <MenuItem
            icon={<CalendarX aria-hidden />}
            disabledReason={cannotPublish}
            onSelect={() => unschedule.run({ id: page.id, publish_at: null })}
          >
            {t("site.editor.unschedule")}
          </MenuItem>
        )}
        {page.published && (
          <MenuItem
            icon={<EyeOff aria-hidden />}
            disabledReason={cannotPublish}
            onSelect={() => actions.unpublish(page)}
          >
            {t("site.pages.unpublish")}
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem
          icon={<Copy aria-hidden />}
          disabledReason={cannotWrite || (isDirty && t("site.editor.save_first"))}
          onSelect={() => actions.duplicate(page)}
        >
          {t("site.pages.duplicate")}
        </MenuItem>
        <MenuItem
          icon={<Trash2 aria-hidden />}
          tone="danger"
          disabledReason={cannotWrite}
          onSelect={() => actions.remove(page)}
        >
          {t("site.pages.delete")}
        </MenuItem>
      </Menu>
      <Button disabledReason={cannotWrite} onClick={() => saveAnd({})}>
        {t("site.editor.save")}
      </Button>
      <Button
        variant="primary"
        loading={form.busy}
        disabledReason={cannotPublish || (isCurrent && t("site.editor.nothing_new"))}
        onClick={() => saveAnd({ published: true })}
      >
        {t("site.editor.publish")}
      </Button>
      {dialog === "link" && <PreviewLinkDialog page={page} unsaved={isDirty} onClose={close} />}
      {dialog === "schedule" && (
        <ScheduleDialog page={page} onSchedule={(publish_at) => saveAnd({ publish_at })} onClose={close} />
      )}
      {dialog === "history" && (
        <HistoryDialog
          page={page}
          set={set}
          unsaved={isDirty}
          onRestored={({ title, slug, blocks, seo }) => form.reset({ title, slug, blocks, seo })}
          onClose={close}
        />
      )}
    </>
  );
}
