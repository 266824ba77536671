"use client";

import { ChevronRight, Plus, Webhook } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Page, PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import type { Endpoint } from "@/lib/modules/webhooks/schema";
import { ShownOnce } from "../../_components/shown-once";
import { useNewParam } from "../../_components/use-new-param";
import { HealthBadge } from "./badges";
import { EndpointDialog } from "./endpoint-dialog";

/** A workspace has at most twenty, so they need no search or pages. */
export function EndpointList({ endpoints }: { endpoints: Endpoint[] }): ReactNode {
  const t = useTranslations("webhooks");
  const router = useRouter();
  const { href } = useWorkspace();
  // The address only opens the dialog: changing it on closing would cancel the move to the new endpoint's page.
  const [asked] = useNewParam();
  const [adding, setAdding] = useState(false);
  useEffect(() => void (asked && setAdding(true)), [asked]);
  const [made, setMade] = useState<{ id: string; secret: string }>();
  const add = (
    <Button variant="primary" icon={<Plus />} onClick={() => setAdding(true)}>
      {t("new")}
    </Button>
  );
  return (
    <Page width="narrow">
      <PageHeader title={t("label")} description={t("description")} actions={endpoints.length > 0 && add} />
      <Card className="overflow-hidden">
        {!endpoints.length && (
          <EmptyState icon={<Webhook />} title={t("empty_title")} description={t("empty_body")} action={add} />
        )}
        <ul className="divide-y">
          {endpoints.map((endpoint) => (
            <li key={endpoint.id}>
              <Link
                href={href(`/settings/webhooks/${endpoint.id}`)}
                className="flex items-center gap-3 px-4 py-3 -outline-offset-2 hover:bg-hover"
              >
                <span className="min-w-0 flex-1">
                  <span dir="auto" className="block truncate font-medium">
                    {endpoint.url}
                  </span>
                  <span dir="auto" className="block truncate text-muted">
                    {endpoint.description || t("event_count", { count: endpoint.events.length })}
                  </span>
                </span>
                <HealthBadge {...endpoint} />
                <ChevronRight aria-hidden className="text-muted rtl:rotate-180" />
              </Link>
            </li>
          ))}
        </ul>
      </Card>
      {adding && <EndpointDialog onClose={() => setAdding(false)} onCreated={setMade} />}
      {made && !adding && (
        <ShownOnce
          title={t("secret.shown_title")}
          description={t("secret.shown_description")}
          secret={made.secret}
          onClose={() => router.push(href(`/settings/webhooks/${made.id}`))}
        />
      )}
    </Page>
  );
}
