import { escapeHtml } from "@/lib/core/html";
import type { LocalisedText } from "@/lib/core/localised";
import {
  type Block,
  type BlockData,
  type BlockField,
  type BlockFields,
  blockIn,
  type BlockSet,
  type BlockValue,
  checkData,
  filesOf,
  isTranslatable,
  leavesOf,
  type ProseField,
  readVideo,
  untranslated,
} from "@/lib/modules/blocks/schema";
import { findFiles, type StoredFile } from "@/lib/modules/files/server";
import { renderRichTexts } from "@/lib/modules/shortcodes/server";
import type { Scene } from "./scene";
import type { Display, Prose, Shown } from "./view";

export interface ShownBlock {
  id: string;
  type: string;
  data: Shown<BlockFields> & Display;
  /** How much of its text falls back to another language. */
  fallback: "none" | "some" | "all";
}

/** The HTML in which shortcodes are looked for. Plain text becomes the paragraphs that were typed. */
export function proseSource({ plain }: ProseField, text: string): string {
  if (!plain) return text;
  const parts = text.split(/\n\s*\n/).filter((part) => part.trim());
  return parts.map((part) => `<p>${escapeHtml(part).replace(/\r?\n/g, "<br>")}</p>`).join("");
}

/** Files that anyone may see: a private field's never are. */
export async function publicFiles(
  { context }: Pick<Scene, "context">,
  ids: string[],
): Promise<Map<string, StoredFile>> {
  const files = [...(await findFiles(context, ids))];
  return new Map(files.filter(([, file]) => file.status === "completed" && !file.audience));
}

/** Sanitised HTML has brackets only at the ends of tags, so this finds links and nothing else. */
function withSiteLinks(scene: Scene, html: string): string {
  return html.replace(/(<a (?:[^<>]* )?href=")([^"]+)/g, (_, start: string, path: string) => start + scene.href(path));
}

/** Makes the published blocks ready for their views, with one read of their files and one of their shortcodes. */
export async function showBlocks(scene: Scene, blocks: Block[], set: BlockSet): Promise<ShownBlock[]> {
  const [main = ""] = scene.site.workspace.locales;
  const known = blocks.flatMap(({ id, type, published, data: stored }) => {
    const fields = published && blockIn(set, type)?.fields;
    if (!fields) return [];
    // Checked again, since the block's definition may have changed since it was saved.
    const data = checkData(fields, stored);
    return { id, type, fields, data, leaves: leavesOf(fields, data) };
  });
  const held = filesOf(known.flatMap(({ leaves }) => leaves)).map(({ id }) => id);
  const files = await publicFiles(scene, held);
  const texts: { prose: Prose; shortcodes?: boolean }[] = [];

  function showValue(field: BlockField, value: BlockValue): unknown {
    switch (field.kind) {
      case "text":
        return scene.text(value as LocalisedText);
      case "prose": {
        const text = scene.text(value as LocalisedText);
        const prose = { html: "", source: proseSource(field, text) };
        texts.push({ prose, shortcodes: field.shortcodes });
        return prose;
      }
      case "link":
        return value && scene.href(value as string);
      case "video": {
        const file = files.get(value as string);
        return file ? scene.videoOf(file) : readVideo(value as string);
      }
      case "image":
        return files.get(value as string) ?? null;
      case "images":
        return (value as string[]).flatMap((id) => files.get(id) ?? []);
      case "list":
        return (value as BlockData[]).map((item) => showData(field.fields, item));
      default:
        return value;
    }
  }

  function showData(fields: BlockFields, data: BlockData): object {
    return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, showValue(field, data[key] ?? "")]));
  }

  const shown = known.map(({ id, type, fields, data, leaves }): ShownBlock => {
    const written = leaves.filter((leaf) => isTranslatable(leaf) && leaf.value).length;
    const missing = untranslated(leaves, scene.locale, main).length;
    const fallback = !missing ? "none" : missing < written || scene.locale === main ? "some" : "all";
    return { id, type, fallback, data: showData(fields, data) as ShownBlock["data"] };
  });
  const rendered = await renderRichTexts(
    scene.context,
    texts.map(({ prose, shortcodes }) => ({ html: prose.source, shortcodes })),
    {
      locale: scene.locale,
      records: scene.place.records,
      onRead: (what) => scene.dependOn(what),
      imageUrl: (file, rendition) => scene.imageUrl(file, rendition),
    },
  );
  texts.forEach(({ prose }, index) => (prose.html = withSiteLinks(scene, rendered[index] ?? "")));
  return shown;
}
