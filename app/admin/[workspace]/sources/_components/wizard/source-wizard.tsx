"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { api } from "@/components/admin/api";
import { Page, PageHeader } from "@/components/admin/page";
import { useUnsavedWarning } from "@/components/admin/use-unsaved";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Stepper } from "@/components/ui/stepper";
import type { Result } from "@/lib/core/errors";
import { type Collection, sameValue } from "@/lib/modules/collections/schema";
import { labelFromPath, type Preview, type Source } from "@/lib/modules/sources/schema";
import { type Address, AddressStep } from "./address-step";
import { FieldsStep } from "./fields-step";
import { firstPlan, keyOfPart, type Plan, toMapping } from "./plan";
import { type Reading, RowsStep } from "./rows-step";
import { ScheduleStep, type Timing } from "./schedule-step";

const STEPS = ["address", "rows", "fields", "schedule"] as const;

/** A sample, and what has been chosen on the strength of it. */
interface Draft {
  preview: Preview;
  reading: Reading;
  plan: Plan;
}

/** `/v2/members.csv` suggests "Members". */
function nameFromUrl(url: string): string {
  const { pathname, hostname } = new URL(url);
  const last = pathname.split("/").findLast((part) => /^[a-z][\w.-]{2,40}$/i.test(part));
  return labelFromPath(last?.replace(/\.\w+$/, "") ?? hostname);
}

function shapeOf({ items_path, columns }: Preview): unknown {
  return [items_path, columns.map(({ path, type }) => [path, type])];
}

export function SourceWizard({ collections, source }: { collections: Collection[]; source?: Source }): ReactNode {
  const t = useTranslations("sources");
  const router = useRouter();
  const localise = useLocalise();
  const { workspace, href } = useWorkspace();
  const [index, setIndex] = useState(0);
  const [address, setAddress] = useState({ url: source?.url ?? "", auth: source?.auth ?? { type: "none" } } as Address);
  const [draft, setDraft] = useState<Draft>();
  const [timing, setTiming] = useState<Timing | undefined>(
    source && { name: source.name, every_minutes: source.every_minutes },
  );
  const [saved, setSaved] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  useUnsavedWarning(Boolean(draft) && !saved);
  useEffect(() => {
    if (index) body.current?.focus({ preventScroll: true });
    window.scrollTo({ top: 0 });
  }, [index]);

  function fetchSample(options: object): Promise<Result<Preview>> {
    const { date_order, decimal_mark } = draft?.reading ?? source ?? {};
    const input = { ...address, source_id: source?.id, date_order, decimal_mark, ...options };
    return api(workspace.slug, "POST", "/source-previews", input, { refresh: false });
  }

  /** The list that was chosen before, if the reply still has it. */
  async function fetchFirst(given: Address): Promise<Result<Preview>> {
    const first = await fetchSample(given);
    const items_path = (draft?.preview ?? source)?.items_path;
    if (!first.ok || items_path === undefined || items_path === first.data.items_path) return first;
    const again = await fetchSample({ ...given, items_path });
    return again.ok ? again : first;
  }

  /** Choices outlast a new sample of the same shape. */
  function adopt(preview: Preview, url: string, chosen?: Reading): void {
    const kept = draft && sameValue(shapeOf(draft.preview), shapeOf(preview)) ? draft : undefined;
    const { id_path, pagination } = source ?? preview;
    const spelling = { date_order: source?.date_order ?? null, decimal_mark: source?.decimal_mark ?? null };
    const reading = chosen ?? kept?.reading ?? { id_path: id_path ?? "", pagination, ...spelling };
    setDraft({ preview, reading, plan: kept?.plan ?? firstPlan(preview, nameFromUrl(url), source) });
  }

  function scheduleStep({ preview, reading, plan }: Draft): ReactNode {
    const mapping = toMapping(plan, collections);
    const name = localise(collections.find(({ key }) => key === plan.main.collection)?.name) || plan.main.name.trim();
    const { host } = new URL(address.url);
    const settings = { ...address, ...reading, items_path: preview.items_path, mapping };
    return (
      <ScheduleStep
        timing={timing ?? { name: host, every_minutes: 1440 }}
        summary={t("wizard.summary", { count: Object.keys(mapping).length, name, host })}
        save={(chosen) =>
          source
            ? api(workspace.slug, "PATCH", `/sources/${source.id}`, { ...settings, ...chosen })
            : api(workspace.slug, "POST", "/sources", {
                ...settings,
                ...chosen,
                collection: keyOfPart(plan.main),
                collection_name: name,
              })
        }
        onBack={(chosen) => (setTiming(chosen), setIndex(2))}
        onDone={async ({ id }) => {
          setSaved(true);
          await api(workspace.slug, "POST", `/sources/${id}/syncs`);
          router.push(href(`/sources/${id}`));
          // The sidebar lists collections, and the source may have made one.
          router.refresh();
        }}
      />
    );
  }

  const step = STEPS[index] ?? "address";
  return (
    <Page width="narrow">
      <PageHeader
        title={source ? t("wizard.edit", { name: source.name }) : t("new")}
        breadcrumbs={[{ label: t("label"), path: "/sources" }]}
      />
      <Stepper steps={STEPS.map((name) => t(`wizard.steps.${name}`))} current={index} onStepClick={setIndex} />
      <div
        ref={body}
        tabIndex={-1}
        role="group"
        aria-label={t(`wizard.steps.${step}`)}
        className="flex flex-col gap-4 outline-none"
      >
        {step === "address" && (
          <AddressStep
            address={address}
            source={source}
            fetchSample={fetchFirst}
            onDone={(given, preview) => (setAddress(given), adopt(preview, given.url), setIndex(1))}
          />
        )}
        {step === "rows" && draft && (
          <RowsStep
            key={draft.preview.items_path}
            reading={draft.reading}
            preview={draft.preview}
            source={source}
            fetchSample={fetchSample}
            onOtherList={(preview) => adopt(preview, address.url)}
            onBack={(reading) => (setDraft({ ...draft, reading }), setIndex(0))}
            onDone={(reading, preview) => (adopt(preview, address.url, reading), setIndex(2))}
          />
        )}
        {step === "fields" && draft && (
          <FieldsStep
            plan={draft.plan}
            collections={collections}
            editing={Boolean(source)}
            onChange={(plan) => setDraft({ ...draft, plan })}
            onBack={() => setIndex(1)}
            onDone={() => setIndex(3)}
          />
        )}
        {step === "schedule" && draft && scheduleStep(draft)}
      </div>
    </Page>
  );
}
