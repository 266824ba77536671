/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { Block, BlockSet } from "@/lib/modules/blocks/schema";
import { blockViews } from "../views";
import type { Scene } from "./scene";
import { Section } from "./section";
import { showBlocks } from "./show-blocks";
import type { Contribution } from "./view";

export interface RenderedBlocks {
  sections: VNode[];
  /** Whether the first block holds the page's `h1`. */
  headed: boolean;
  contributions: Contribution[];
}

export async function renderBlocks(page: Scene, blocks: Block[], set: BlockSet): Promise<RenderedBlocks> {
  const parts = [];
  for (const block of await showBlocks(page, blocks, set)) {
    const view = blockViews.get(block.type);
    if (!view) continue;
    const background = view.background?.(block.data) ?? block.data.background;
    if (view.load) page.dependOn(view.reads ?? "anything");
    parts.push({ block, view, background, loaded: await view.load?.(block.data, page) });
  }
  const [main = page.locale] = page.site.workspace.locales;
  const sections = parts.map(({ block, view: { Component, heads }, background, loaded }, index, all) => {
    const before = all[index - 1];
    const follows = before && !before.view.heads && before.block.data.divider === "none";
    const joined = Boolean(
      follows &&
      !heads &&
      before.background === background &&
      before.block.data.spacing_bottom === "same" &&
      before.block.data.spacing === block.data.spacing,
    );
    return (
      <Section {...{ block, background, joined, main }} next={all[index + 1]?.background ?? "dark"}>
        <Component data={block.data} loaded={loaded} page={page} id={block.id} first={index === 0} />
      </Section>
    );
  });
  return {
    sections,
    headed: Boolean(parts[0]?.view.heads),
    contributions: parts.flatMap(({ block, view, loaded }) => view.describe?.(block.data, page, loaded) ?? []),
  };
}
