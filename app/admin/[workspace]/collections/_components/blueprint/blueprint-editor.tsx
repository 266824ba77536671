"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { api } from "@/components/admin/api";
import { notify } from "@/components/admin/notify";
import { confirmDiscard, useUnsavedWarning } from "@/components/admin/use-unsaved";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { Button, ButtonLink } from "@/components/ui/button";
import { Segmented } from "@/components/ui/radio-group";
import { Switch } from "@/components/ui/switch";
import { useHotkey } from "@/components/ui/use-hotkey";
import { blueprintInputSchema, type Collection, type Plan, sameValue } from "@/lib/modules/collections/schema";
import { planCollection, updateCollection } from "../../actions";
import { toInput } from "./draft";
import { EditorFrame } from "./editor-frame";
import { FieldList } from "./field-list";
import { OptionSettings } from "./option-settings";
import { PlanView, usePlanObstacle } from "./plan-view";
import { useDraft } from "./use-draft";

interface BlueprintEditorProps {
  collection: Collection;
  /** A set of custom fields has a switch in place of a name and an icon. */
  custom?: boolean;
}

function Editor({
  collection,
  custom,
  onDone,
}: BlueprintEditorProps & { onDone(saved?: Collection): void }): ReactNode {
  const t = useTranslations("records");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  // The revision that the plan is made against, which a refresh of the page must not move.
  const [base, setBase] = useState(collection);
  const editing = useDraft(collection);
  const { draft, problems, change } = editing;
  const [part, setPart] = useState<"fields" | "options">("fields");
  const [plan, setPlan] = useState<Plan>();
  const [consent, setConsent] = useState(false);
  const dirty = !sameValue(toInput(draft), toInput(base));
  const obstacle = usePlanObstacle(plan, consent) || (!dirty && t("wizard.unchanged"));
  useUnsavedWarning(dirty);

  async function review(): Promise<void> {
    if (!editing.check(blueprintInputSchema)) return;
    const result = await editing.attempt(planCollection(workspace.slug, toInput(draft, base)));
    setConsent(false);
    if (result.ok) setPlan(result.data);
  }

  async function apply(): Promise<void> {
    const result = await editing.attempt(
      updateCollection(workspace.slug, { ...toInput(draft, base), consent, revision: base.revision }),
    );
    if (!result.ok) return setPlan(undefined);
    notify({ title: t("wizard.saved"), tone: "success" });
    onDone(result.data);
    if (!custom) router.push(href(collectionPath(base.key)));
  }

  async function reviewAgainstNewer(): Promise<void> {
    const newer = await editing.attempt(api<Collection>(workspace.slug, "GET", collectionPath(base.key)));
    if (!newer.ok) return;
    setBase(newer.data);
    await review();
  }

  const forward = (): unknown => !obstacle && !editing.pending && (plan ? apply() : review());
  useHotkey("mod+s", () => void forward());

  const remedy = editing.failure?.error === "conflict" && (
    <>
      <ButtonLink size="sm" href={location.href} target="_blank">
        {t("wizard.open_newer")}
      </ButtonLink>
      <Button size="sm" onClick={reviewAgainstNewer}>
        {t("wizard.overwrite")}
      </Button>
    </>
  );
  const buttons = (
    <>
      {dirty && (
        <Button
          className="me-auto"
          onClick={async () => (plan ? setPlan(undefined) : (await confirmDiscard()) && onDone())}
        >
          {t(plan ? "wizard.back" : "wizard.discard")}
        </Button>
      )}
      <Button
        variant={plan?.needs_consent ? "danger" : "primary"}
        loading={editing.pending}
        disabledReason={obstacle}
        onClick={forward}
      >
        {t(plan ? "wizard.apply" : "wizard.review_changes")}
      </Button>
    </>
  );

  const parts = (["fields", "options"] as const).map((value) => ({ value, label: t(`wizard.${value}`) }));
  const [lastFailure, setLastFailure] = useState(editing.failure);
  if (editing.failure !== lastFailure) {
    setLastFailure(editing.failure);
    if (Object.keys(problems.fields).length) setPart("fields");
    else if (!custom && Object.keys(problems.options).some((name) => name !== "fields")) setPart("options");
  }

  return (
    <EditorFrame editing={editing} remedy={remedy} buttons={buttons}>
      {plan ? (
        <PlanView plan={plan} before={base} after={draft} consent={consent} onConsent={setConsent} />
      ) : (
        <>
          {custom ? (
            <Switch
              label={t("options.enabled")}
              hint={t("options.enabled_hint")}
              checked={draft.enabled !== false}
              onCheckedChange={(enabled) => change({ enabled })}
            />
          ) : (
            <Segmented<typeof part> label={t("tabs.fields")} options={parts} value={part} onValueChange={setPart} />
          )}
          {part === "fields" ? (
            <FieldList
              fields={draft.fields}
              saved={base.fields}
              problems={problems}
              open={editing.open}
              onOpen={editing.setOpen}
              onChange={(fields) => change({ fields })}
            />
          ) : (
            <OptionSettings saved draft={draft} problems={problems.options} onChange={change} />
          )}
        </>
      )}
    </EditorFrame>
  );
}

/** Changes a saved blueprint: edit, see the plan, then apply. */
export function BlueprintEditor({ collection, custom }: BlueprintEditorProps): ReactNode {
  const [session, setSession] = useState<{ number: number; saved?: Collection }>({ number: 0 });
  const { number, saved } = session;
  const latest = saved && saved.revision > collection.revision ? saved : collection;
  return (
    <Editor
      key={number}
      collection={latest}
      custom={custom}
      onDone={(next) => setSession({ number: number + 1, saved: next ?? saved })}
    />
  );
}
