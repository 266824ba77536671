"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useFormContext } from "react-hook-form";
import { z } from "zod";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Field as Labelled } from "@/components/ui/field";
import { Switch } from "@/components/ui/switch";
import { localise, localisedSchema } from "@/lib/core/localised";
import { type BlockDocument, blockSetNamed } from "@/lib/modules/blocks/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { sitePermissions } from "@/lib/modules/site/manifest";
import { type SiteInfo, slugFromTitle } from "@/lib/modules/site/schema";
import { ContentEditor } from "./content-editor";
import { MomentInput } from "./moment-input";
import { useProblems } from "./use-problems";

const titleSchema = localisedSchema(z.string().max(2000));

interface DocumentDialogProps {
  field: Field;
  value: BlockDocument;
  onChange(value: BlockDocument): void;
  onClose(): void;
}

/** Edits the record form's value in place, so closing it loses nothing, and saving the record saves it. */
export function DocumentDialog({ field, value, onChange, onClose }: DocumentDialogProps): ReactNode {
  const t = useTranslations("blocks");
  const { workspace, can } = useWorkspace();
  const label = useLocalise()(field.label);
  const { data: site } = useApi<SiteInfo>(can(sitePermissions.read) ? "/site" : null);
  const set = blockSetNamed(field.block_set);
  const problems = useProblems(value.blocks, value.seo, set);
  const [refusals, setRefusals] = useState(0);
  const change = (changes: Partial<BlockDocument>): void => onChange({ ...value, ...changes });
  // The record's title is elsewhere in the form, and most likely the first text in it.
  const typed: Record<string, unknown> = useFormContext()?.getValues("values") ?? {};
  const texts = [typed.title, typed.name, ...Object.values(typed)].map((each) => titleSchema.safeParse(each).data);
  const title = texts.find(Boolean) ?? label;

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={label}
      width="full"
      className="pt-0 [--behind:var(--color-raised)]"
      footer={
        <Button
          variant="primary"
          onClick={() => (Object.keys(problems).length ? setRefusals(refusals + 1) : onClose())}
        >
          {t("editor.done")}
        </Button>
      }
    >
      <ContentEditor
        title={title}
        blocks={value.blocks}
        onBlocksChange={(blocks) => change({ blocks })}
        seo={value.seo}
        onSeoChange={(seo) => change({ seo })}
        set={set}
        site={site ?? { name: workspace.name, url: `${location.origin}/w/${workspace.slug}` }}
        slug={`…/${slugFromTitle(localise(title, ...workspace.locales))}`}
        errors={refusals ? problems : {}}
        refusal={refusals}
        previewClassName="h-[calc(82dvh-9rem)]"
      >
        {() => (
          <>
            <Switch
              label={t("document.published")}
              hint={t("document.published_hint")}
              checked={value.published}
              onCheckedChange={(published) => change({ published })}
            />
            {value.published && (
              <Labelled label={t("document.publish_at")} optional>
                {(control) => (
                  <MomentInput
                    {...control}
                    value={value.publish_at}
                    onChange={(publish_at) => change({ publish_at })}
                  />
                )}
              </Labelled>
            )}
          </>
        )}
      </ContentEditor>
    </Dialog>
  );
}
