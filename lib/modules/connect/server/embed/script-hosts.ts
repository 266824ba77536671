import { workspaceForHost } from "@/lib/platform/directory/workspaces";
import { env } from "@/lib/platform/env";
import { connectSettings } from "../settings";

/**
 * Whether the control plane's pages and scripts may be served on a host. Any host that is not known to be a public one
 * also serves the admin, where they could act as whoever is signed in.
 */
export async function mayServeScripts(host: string): Promise<boolean> {
  if (connectSettings().CONNECT_EMBED_ON_ADMIN_ORIGIN) return true;
  if (!URL.canParse(`http://${host}`)) return false;
  const [admin, tenants] = [new URL(env().APP_URL), new URL(env().PUBLIC_URL)];
  const { hostname } = new URL(`http://${host}`);
  // Cookies ignore the port, so another port of the admin's host is no separation.
  if (hostname.replace(/\.$/, "") === admin.hostname) return false;
  return hostname === tenants.hostname || (await workspaceForHost(host)) !== null;
}
