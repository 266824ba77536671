"use client";

import { ArrowDown, ArrowUp, Copy, Layers, Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { notify } from "@/components/admin/notify";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { MenuItem, MenuSeparator } from "@/components/ui/menu";
import { SortableList } from "@/components/ui/sortable-list";
import { newId } from "@/lib/core/ids";
import { type Block, blockIn, blocksOffered, MAX_BLOCKS, newBlock } from "@/lib/modules/blocks/schema";
import { BlockCard } from "./block-card";
import { BlockPicker } from "./block-picker";
import { useEditing, useLabel } from "./editing";

interface BlockListProps {
  blocks: Block[];
  onChange(blocks: Block[]): void;
  /** The ids of those that show their fields, the latest opened last. */
  open: string[];
  onOpenChange(ids: string[]): void;
}

export function BlockList({ blocks, onChange, open, onOpenChange }: BlockListProps): ReactNode {
  const t = useTranslations("blocks.editor");
  const word = useLabel();
  const { set } = useEditing();
  const offered = blocksOffered(set, useWorkspace().actor.role);
  const [addingAt, setAddingAt] = useState<number>();
  const [added, setAdded] = useState<string>();
  // Left to the picker, focus would go back to the button, and scroll the new block's first field out of view.
  useEffect(() => {
    if (added)
      document.querySelector<HTMLElement>(`[data-block-id="${added}"] [data-toggle]`)?.focus({ preventScroll: true });
  }, [added]);
  // An undo comes later than the render that began it, and must not undo what was typed meanwhile.
  const latest = useRef({ blocks, onChange });
  latest.current = { blocks, onChange };
  const edit = (change: (current: Block[]) => Block[]): void => latest.current.onChange(change(latest.current.blocks));
  const nameOf = ({ type }: Block): string => word(blockIn(set, type)?.label ?? type);
  const full = blocks.length >= MAX_BLOCKS && t("too_many", { max: MAX_BLOCKS });

  function insert(index: number, block: Block): void {
    edit((current) => current.toSpliced(index, 0, block));
    onOpenChange([block.id]);
    setAddingAt(undefined);
    setAdded(block.id);
  }

  function remove(index: number, block: Block): void {
    edit((current) => current.toSpliced(index, 1));
    const undo = { label: t("undo"), onSelect: () => edit((current) => current.toSpliced(index, 0, block)) };
    notify({ title: t("removed", { name: nameOf(block) }), actions: [undo] });
  }

  const actionsFor = (block: Block, index: number): ReactNode => {
    const move = (to: number) => () => edit((current) => current.toSpliced(index, 1).toSpliced(to, 0, block));
    return (
      <>
        <MenuItem icon={<Plus aria-hidden />} disabledReason={full} onSelect={() => setAddingAt(index + 1)}>
          {t("add_below")}
        </MenuItem>
        {offered.some(({ type }) => type === block.type) && (
          <MenuItem
            icon={<Copy aria-hidden />}
            disabledReason={full}
            onSelect={() => insert(index + 1, { ...block, id: newId("blk") })}
          >
            {t("duplicate")}
          </MenuItem>
        )}
        {index > 0 && (
          <MenuItem icon={<ArrowUp aria-hidden />} onSelect={move(index - 1)}>
            {t("move_up")}
          </MenuItem>
        )}
        {index < blocks.length - 1 && (
          <MenuItem icon={<ArrowDown aria-hidden />} onSelect={move(index + 1)}>
            {t("move_down")}
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem icon={<Trash2 aria-hidden />} tone="danger" onSelect={() => remove(index, block)}>
          {t("remove")}
        </MenuItem>
      </>
    );
  };

  const add = (
    <Button icon={<Plus aria-hidden />} disabledReason={full} onClick={() => setAddingAt(blocks.length)}>
      {t("add")}
    </Button>
  );
  const someOpen = blocks.some(({ id }) => open.includes(id));

  return (
    <div className="grid grid-cols-1 gap-2">
      {blocks.length === 0 ? (
        <div className="rounded-lg border border-dashed border-border-strong">
          <EmptyState icon={<Layers />} title={t("empty_title")} description={t("empty_body")} action={add} />
        </div>
      ) : (
        <>
          <SortableList
            items={blocks}
            idOf={({ id }) => id}
            nameOf={nameOf}
            onMove={onChange}
            className="grid grid-cols-1 gap-2"
          >
            {(block, handle, index) => (
              <BlockCard
                {...{ block, handle, index }}
                actions={actionsFor(block, index)}
                open={open.includes(block.id)}
                onToggle={() =>
                  onOpenChange(open.includes(block.id) ? open.filter((id) => id !== block.id) : [...open, block.id])
                }
                onChange={(changed) =>
                  edit((current) => current.map((each) => (each.id === block.id ? changed : each)))
                }
              />
            )}
          </SortableList>
          <div className="flex flex-wrap justify-between gap-2">
            {add}
            <Button variant="ghost" onClick={() => onOpenChange(someOpen ? [] : blocks.map(({ id }) => id).reverse())}>
              {t(someOpen ? "collapse_all" : "expand_all")}
            </Button>
          </div>
        </>
      )}
      {addingAt !== undefined && (
        <BlockPicker
          blocks={offered}
          onPick={(type) => insert(addingAt, newBlock(set, type))}
          onClose={() => setAddingAt(undefined)}
        />
      )}
    </div>
  );
}
