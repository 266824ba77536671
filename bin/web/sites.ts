import type { IncomingMessage } from "node:http";
import { workspaceForHost } from "@/lib/platform/directory/workspaces";
import { env } from "@/lib/platform/env";
import { hostName } from "@/lib/platform/http/host-name";
import { isProbe } from "./probes";

/** Whose host a request came to. Only the admin's serves sign-in, the admin and REST. */
export type Site = { kind: "admin" } | { kind: "public" } | { kind: "domain"; slug: string };

const EVERYWHERE = /^\/(_next\/static\/|__nextjs_|c\/|(favicon\.ico|icon\.svg|apple-icon\.png)$)/;
const TENANTS = /^\/(w\/|api\/redeem(\/|$))/;

/** By name alone when the two names differ, since a proxy may add or drop the port. */
function isPublicHost(host: string): boolean {
  const { APP_URL, PUBLIC_URL } = env();
  if (PUBLIC_URL === APP_URL) return false;
  const [admin, tenants] = [new URL(APP_URL), new URL(PUBLIC_URL)];
  if (admin.hostname !== tenants.hostname) return hostName(host) === tenants.hostname;
  return admin.host !== tenants.host && host.toLowerCase() === tenants.host;
}

export async function siteOf({ headers: { host = "" } }: IncomingMessage): Promise<Site> {
  if (isPublicHost(host)) return { kind: "public" };
  // Checked first, so that no workspace's domain can hide the admin, and the admin needs no database to be found.
  if (hostName(host) === new URL(env().APP_URL).hostname) return { kind: "admin" };
  const workspace = await workspaceForHost(host);
  return workspace ? { kind: "domain", slug: workspace.slug } : { kind: "admin" };
}

/** The app's own path for a path on that site, or null if the site does not serve it. */
export function pathOn(site: Site, path: string): string | null {
  if (site.kind === "admin") return path;
  // Next decodes a path before it looks for a static file, which would bring dot segments back.
  if (/(^|\/|%2f|%5c)(\.|%2e){2}(\/|%2f|%5c|$)/i.test(path)) return null;
  if (EVERYWHERE.test(path) || isProbe(path)) return path;
  if (site.kind === "public") return TENANTS.test(path) ? path : null;
  const home = `/w/${site.slug}`;
  // Links within the site are written with its full path, so that they work on every host.
  if (path === home || path.startsWith(`${home}/`)) return path;
  // Next would redirect a trailing slash, and show the inner path.
  return `${home}${path}`.replace(/\/+$/, "");
}
