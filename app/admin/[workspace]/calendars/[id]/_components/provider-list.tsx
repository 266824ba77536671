"use client";

import { Pencil, Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Section } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { MenuItem } from "@/components/ui/menu";
import type { Calendar, ProviderInfo, ProviderUse } from "@/lib/modules/calendar/schema";
import { updateCalendar } from "../../actions";
import { ProviderDialog } from "./provider-dialog";
import { RowList, SourceRow } from "./source-row";

function choicesOf({ settings }: ProviderUse, provider: ProviderInfo | undefined): string {
  const labels = provider?.settings.map(({ key, options }) =>
    options ? options.find(({ value }) => value === settings[key])?.label : settings[key],
  );
  return labels?.filter(Boolean).join(" · ") ?? "";
}

export function ProviderList({ calendar, providers }: { calendar: Calendar; providers: ProviderInfo[] }): ReactNode {
  const t = useTranslations("calendar.providers");
  const [editing, setEditing] = useState<number | null>(null);
  const update = useAction(updateCalendar);
  const { id, providers: uses } = calendar;
  const add = providers.length > 0 && (
    <Button icon={<Plus />} onClick={() => setEditing(uses.length)}>
      {t("add")}
    </Button>
  );
  return (
    <Section title={t("title")} description={t("description")} actions={add}>
      <RowList empty={t("none")}>
        {uses.map((use, index) => {
          const provider = providers.find(({ key }) => key === use.provider);
          const remove = (): void => void update.run({ id, providers: uses.filter((each) => each !== use) });
          return (
            <SourceRow
              key={index}
              name={provider?.label ?? t("unknown")}
              color={use.color}
              summary={choicesOf(use, provider)}
              badge={
                <Badge tone={use.published ? "warning" : "neutral"}>
                  {t(use.published ? "published_badge" : "members_badge")}
                </Badge>
              }
              actions={
                <>
                  {provider && (
                    <MenuItem icon={<Pencil />} onSelect={() => setEditing(index)}>
                      {t("edit")}
                    </MenuItem>
                  )}
                  <MenuItem icon={<Trash2 />} tone="danger" onSelect={remove}>
                    {t("remove")}
                  </MenuItem>
                </>
              }
            />
          );
        })}
      </RowList>
      {editing !== null && (
        <ProviderDialog index={editing} onClose={() => setEditing(null)} {...{ calendar, providers }} />
      )}
    </Section>
  );
}
