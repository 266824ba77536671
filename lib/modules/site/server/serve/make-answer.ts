import type { Workspace } from "@/lib/core/actor";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { systemActor } from "@/lib/platform/directory/workspaces";
import type { SiteAdder } from "@/lib/platform/site-addition";
import { normaliseSlug } from "../../schema";
import { publishDue } from "../pages/publish-due";
import type { Content } from "../render/content";
import { renderDocument } from "../render/render-document";
import { NO_SLUG, type Place, Scene } from "../render/scene";
import { loadSite } from "../site";
import { type Answer, type Document, type Outcome, toDocument } from "./answer";
import { findContent, notFoundContent, PREVIEW_SLUG } from "./find-content";
import { robotsOf, sitemapOf } from "./sitemap";

/** Splits a decoded path below the site's root into its language and its slug. */
export function readPath({ locales }: Workspace, path: string): Pick<Place, "locale" | "slug"> {
  const segments = path.split("/").filter(Boolean);
  const prefix = locales.find((locale) => locale.toLowerCase() === segments[0]?.toLowerCase());
  const rest = segments.slice(prefix ? 1 : 0).join("/");
  // A preview's token has capitals. PostgreSQL cannot compare a null character, and no slug has one.
  const slug = rest.includes("\0") ? NO_SLUG : rest.startsWith(PREVIEW_SLUG) ? rest : normaliseSlug(rest);
  return { locale: prefix ?? locales[0] ?? DEFAULT_LOCALE, slug };
}

async function pageDocument(scene: Scene, content: Content, adders: SiteAdder[]): Promise<Document> {
  const html = await renderDocument(scene, content, adders);
  const headers = {
    "content-language": scene.locale,
    "content-security-policy": scene.policy.header(html),
    ...(content.note && { "cache-control": "private, no-store", "x-robots-tag": "noindex" }),
  };
  return { ...toDocument("text/html; charset=utf-8", html, headers), files: scene.files, lastPage: scene.lastPage };
}

async function answerIn(scene: Scene, adders: SiteAdder[]): Promise<Outcome> {
  const { slug } = scene.place;
  if (slug === "sitemap.xml") return sitemapOf(scene);
  if (slug === "robots.txt") return robotsOf(scene);
  if (slug === NO_SLUG) return { ...(await pageDocument(scene, await notFoundContent(scene), adders)), status: 404 };
  const found = await findContent(scene, slug);
  if (!found) return { kind: "missing", locale: scene.locale };
  if ("moved" in found) return { kind: "redirect", location: scene.hrefTo(found.moved) };
  scene.place.slug = found.slug;
  // Another site's script must not learn a preview's address.
  return pageDocument(scene, found.content, found.content.note ? [] : adders);
}

/** Reads as the system, so what keeps a thing private here is its not being published, or its field's privacy. */
export function makeAnswer(workspace: Workspace, place: Place, adders: SiteAdder[]): Promise<Answer> {
  return inWorkspace({ ...systemActor(workspace), locale: place.locale }, async (context) => {
    const next = await publishDue(context);
    const scene = new Scene(context, await loadSite(context), { ...place });
    scene.expireAt(next);
    const answer = await answerIn(scene, adders);
    return { ...answer, expires: scene.expires, dependsOn: scene.dependsOn };
  });
}
