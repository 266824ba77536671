"use client";

import { Download, ExternalLink } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Section } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import { Switch } from "@/components/ui/switch";
import { escapeHtml } from "@/lib/core/html";
import { calendarPermissions } from "@/lib/modules/calendar/manifest";
import type { Calendar } from "@/lib/modules/calendar/schema";
import { updateCalendar } from "../../actions";
import { FeedList } from "./feed-list";

function Addresses({
  id,
  name,
  urls,
}: Pick<Calendar, "id" | "name"> & { urls: NonNullable<Calendar["urls"]> }): ReactNode {
  const t = useTranslations("calendar.sharing");
  const frame = `<iframe src="${urls.embed}" title="${escapeHtml(name)}" data-tungsten-calendar width="100%" height="900" style="border:0"></iframe>`;
  const addresses = {
    page: urls.page,
    feed: urls.feed,
    // By its id, which outlasts a change of name.
    shortcode: `[calendar id="${id}"]`,
    embed: `${frame}\n<script src="${urls.script}" async></script>`,
  };
  return (
    <dl className="flex flex-col gap-4 border-t p-4">
      {(Object.keys(addresses) as (keyof typeof addresses)[]).map((key) => (
        <div key={key}>
          <dt className="mb-1.5 font-medium">{t(key)}</dt>
          <dd>
            <Code block value={addresses[key]} />
            {key === "shortcode" && <p className="mt-1.5 text-xs text-muted">{t("shortcode_hint")}</p>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Sharing({ calendar }: { calendar: Calendar }): ReactNode {
  const t = useTranslations("calendar.sharing");
  const { can, apiUrl } = useWorkspace();
  const update = useAction(updateCalendar);
  const { id, name, urls, event_count: count } = calendar;
  const mayPublish = can(calendarPermissions.publish) && can(calendarPermissions.write);
  const question = {
    title: t("confirm_title", { name }),
    body: t("confirm_body", { count }),
    confirmLabel: t("confirm"),
  };
  const open = urls && (
    <Button asChild>
      <a href={urls.page} target="_blank" rel="noreferrer">
        <ExternalLink aria-hidden />
        {t("open")}
      </a>
    </Button>
  );
  const download = (
    <ButtonLink download href={apiUrl(`/calendars/${id}/export`)} icon={<Download />}>
      {t("export")}
    </ButtonLink>
  );
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <Section title={t("title")} description={t("description")} actions={open}>
        <Card>
          <CardBody className="flex flex-col gap-4">
            <Switch
              label={t("public")}
              hint={mayPublish ? undefined : t("needs_permission")}
              checked={calendar.public}
              disabled={!mayPublish}
              onCheckedChange={(on) => void update.run({ id, public: on }, { confirm: on ? question : undefined })}
            />
            {calendar.public && (
              <Switch
                label={t("custom_fields")}
                hint={t("custom_fields_hint")}
                checked={calendar.public_custom_fields}
                disabled={!mayPublish}
                onCheckedChange={(on) => void update.run({ id, public_custom_fields: on })}
              />
            )}
          </CardBody>
          {urls && <Addresses {...{ id, name, urls }} />}
        </Card>
      </Section>
      {can(calendarPermissions.publish) && <FeedList calendarId={id} />}
      <Section title={t("export_title")} description={t("export_description")} actions={download} />
    </div>
  );
}
