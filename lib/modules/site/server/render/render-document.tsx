/** @jsxImportSource preact */
import { renderToString } from "preact-render-to-string";
import { escapeHtml } from "@/lib/core/html";
import { directionOf } from "@/lib/core/localised";
import type { Rendition } from "@/lib/modules/files/server";
import type { SiteAdder } from "@/lib/platform/site-addition";
import { themeColours } from "../../schema";
import { ASSETS_PATH, siteAssets } from "./assets";
import type { Content } from "./content";
import { Footer, type Frame, Header, Lightbox } from "./frame";
import { renderHead } from "./head";
import { livePages, showMenu } from "./menus";
import { hashSource } from "./policy";
import { renderBlocks } from "./render-blocks";
import type { Scene } from "./scene";
import { publicFiles } from "./show-blocks";

const FAVICON: Rendition = { width: 96, height: 96, fit: "contain", format: "png" };
const ADDED_SOURCES = ["script", "style", "font", "connect", "img", "frame"] as const;

async function loadFrame(page: Scene): Promise<Frame> {
  const { settings, workspace, logo_id } = page.site;
  const linked = [...settings.navigation, ...settings.footer_links].flatMap(({ page_id }) => page_id ?? []);
  const pages = linked.length ? await livePages(page, linked) : [];
  const [logo] = (await publicFiles(page, logo_id ? [logo_id] : [])).values();
  return {
    page,
    logo,
    name: page.text(settings.name) || workspace.name,
    navigation: showMenu(page, settings.navigation, pages),
    footerLinks: showMenu(page, settings.footer_links, pages),
  };
}

function themeStyle({ site: { settings }, policy }: Scene): string {
  const properties = { ...themeColours(settings.accent), "--headings": `var(--${settings.heading_font})` };
  const css = `:root{${Object.entries(properties)
    .map(([name, value]) => `${name}:${value}`)
    .join(";")}}`;
  policy.allow("style", hashSource(css));
  return `<style>${css}</style>`;
}

async function closingHtml(page: Scene, adders: SiteAdder[]): Promise<string> {
  const { context, policy, locale, place, enhancements } = page;
  const parts = enhancements.has("lightbox") ? [renderToString(<Lightbox page={page} />)] : [];
  if (enhancements.has("script")) {
    policy.allow("script", hashSource(siteAssets().script));
    parts.push(`<script>${siteAssets().script}</script>`);
  }
  for (const add of adders) {
    const addition = await add(context, { host: place.host, locale });
    if (!addition) continue;
    policy.allow("script", ...(addition.inline_scripts ?? []).map(hashSource));
    for (const directive of ADDED_SOURCES) policy.allow(directive, ...(addition[`${directive}_src`] ?? []));
    parts.push(addition.html);
  }
  return parts.join("");
}

/** A whole HTML document. The scene then holds its policy, its images and when it expires. */
export async function renderDocument(page: Scene, content: Content, adders: SiteAdder[] = []): Promise<string> {
  const { locale, place } = page;
  const frame = await loadFrame(page);
  const { sections, headed, contributions } = await renderBlocks(page, content.blocks, content.set);
  const body = renderToString(
    <>
      {content.note && <aside class="draft-note">{content.note}</aside>}
      <Header {...frame} />
      <main id="content" tabindex={-1}>
        {!headed && (
          <div class="page-title" data-bg="tint">
            <div class="inner" data-width="narrow">
              <h1>{content.title || frame.name}</h1>
              {content.below}
            </div>
          </div>
        )}
        {sections}
      </main>
      <Footer {...frame} />
    </>,
  );
  const favicon = frame.logo && page.imageUrl(frame.logo, FAVICON, { everywhere: true });
  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<link rel="stylesheet" href="${escapeHtml(place.base + ASSETS_PATH + siteAssets().stylesheet.name)}">`,
    themeStyle(page),
    `<link rel="icon" href="${escapeHtml(favicon ?? "/icon.svg")}">`,
    place.editing
      ? `<title>${escapeHtml(content.title || frame.name)}</title>`
      : await renderHead(frame, content, contributions),
  ];
  const closing = place.editing ? "" : await closingHtml(page, adders);
  const root = `<html lang="${escapeHtml(locale)}" dir="${directionOf(locale)}">`;
  return `<!doctype html>${root}<head>${head.join("")}</head><body>${body}${closing}</body></html>`;
}
