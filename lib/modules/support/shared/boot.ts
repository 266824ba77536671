/** What a page needs to start the widget. It holds nothing of the person, so a public page can be cached with it. */
export interface WidgetBoot {
  scriptUrl: string;
  /** The argument of `ReqdeskWidget.init`, for someone who is not signed in. */
  init: Record<string, unknown>;
  /** Where to ask who is, and the modes to use if it says. */
  identity?: { url: string; authMode: string[] };
}

/**
 * The text of the `data-reqdesk-init` script, whose attribute holds a `WidgetBoot`. It never varies, so a policy can
 * name it by its hash. It waits half a minute for the widget, and whatever goes wrong stays inside it.
 */
export const BOOT_SCRIPT = `(async () => {
  const tag = document.currentScript;
  const { init, identity } = JSON.parse(tag.dataset.reqdeskInit);
  const refreshIdentity = async () => {
    const reply = await fetch(identity.url, { headers: { accept: "application/json" } });
    if (!reply.ok) throw new Error("The identity was refused with status " + reply.status);
    return reply.json();
  };
  for (let tries = 0; !window.ReqdeskWidget; tries++) {
    if (tries === 600 || !tag.isConnected) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  const customer = identity && (await refreshIdentity().catch(() => null));
  if (!tag.isConnected) return;
  tag.dataset.started = "";
  const signed = customer && { authMode: identity.authMode, customer: { ...customer, refreshIdentity } };
  await window.ReqdeskWidget.init({ ...init, ...signed });
})().catch((error) => console.warn("The support widget did not start.", error));`;
