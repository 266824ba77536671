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
import { localise, localisedSchema } from "@/lib/core/localised";
import { type BlockContent, type BlockDocument, blockSetNamed, withDraftApplied } from "@/lib/modules/blocks/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { sitePermissions } from "@/lib/modules/site/manifest";
import { type SiteInfo, slugFromTitle } from "@/lib/modules/site/schema";
import { ContentEditor } from "./content-editor";
import { DocumentPublishing, DraftActions } from "./document-publishing";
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
  const { blocks, seo } = value.draft ?? value;
  const problems = useProblems(blocks, seo, set);
  const [refusals, setRefusals] = useState(0);
  const [wasPublished] = useState(value.published);
  // Edits to a page that was already published wait in its draft, until someone chooses to publish them.
  const drafting = value.draft || (wasPublished && value.published);
  const edit = (changes: Partial<BlockContent>): void =>
    onChange(drafting ? { ...value, draft: { blocks, seo, ...changes } } : { ...value, ...changes });
  const offersPublishing = value.draft && can(sitePermissions.publish);
  const unlessRefused = (act: () => void): void => (Object.keys(problems).length ? setRefusals(refusals + 1) : act());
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
        <>
          {value.draft && <DraftActions value={value} onChange={onChange} />}
          <Button variant={offersPublishing ? "secondary" : "primary"} onClick={() => unlessRefused(onClose)}>
            {t(value.draft ? "document.keep_draft" : "editor.done")}
          </Button>
          {offersPublishing && (
            <Button
              variant="primary"
              onClick={() => unlessRefused(() => (onChange(withDraftApplied(value)), onClose()))}
            >
              {t("document.publish_changes")}
            </Button>
          )}
        </>
      }
    >
      <ContentEditor
        title={title}
        blocks={blocks}
        onBlocksChange={(next) => edit({ blocks: next })}
        seo={seo}
        onSeoChange={(next) => edit({ seo: next })}
        set={set}
        site={site ?? { name: workspace.name, url: `${location.origin}/w/${workspace.slug}` }}
        slug={`…/${slugFromTitle(localise(title, ...workspace.locales))}`}
        errors={refusals ? problems : {}}
        refusal={refusals}
        previewClassName="h-[calc(82dvh-9rem)]"
      >
        {() => <DocumentPublishing value={value} onChange={onChange} />}
      </ContentEditor>
    </Dialog>
  );
}
