import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { confirm } from "@/components/ui/confirm";
import { type MessageKey, msg, translate } from "@/lib/core/messages";

const unsaved = new Set<symbol>();

export function confirmDiscard(): Promise<boolean> {
  const say = (key: MessageKey): string => translate(msg(key), document.documentElement.lang);
  return confirm({
    title: say("admin.form.leave"),
    body: say("admin.form.leave_body"),
    confirmLabel: say("admin.form.discard"),
    cancelLabel: say("admin.form.stay"),
    tone: "danger",
  });
}

/** For code that navigates at the person's request: asks first when there is unsaved work. */
export async function mayLeave(): Promise<boolean> {
  if (unsaved.size && !(await confirmDiscard())) return false;
  unsaved.clear();
  return true;
}

function leavingLink(event: MouseEvent): HTMLAnchorElement | null {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return null;
  const link = event.target instanceof Element ? event.target.closest<HTMLAnchorElement>("a[href]") : null;
  if (!link || link.target || link.hasAttribute("download")) return null;
  return link.origin === location.origin && link.pathname !== location.pathname ? link : null;
}

/** The part of the Navigation API used here. Without it, Back leaves unasked. */
interface Traversal extends Event {
  navigationType: string;
  destination: { key: string; url: string };
}
type Navigation = EventTarget & { traverseTo(key: string): unknown };

/** While `dirty`, asks before a link, Back, a reload or closing the tab takes the page away. */
export function useUnsavedWarning(dirty: boolean): void {
  const router = useRouter();
  useEffect(() => {
    if (!dirty) return;
    const mine = Symbol();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const { navigation } = window as unknown as { navigation?: Navigation };

    function onClick(event: MouseEvent): void {
      const link = unsaved.size ? leavingLink(event) : null;
      if (!link) return;
      event.preventDefault();
      void mayLeave().then((leave) => leave && router.push(link.href));
    }

    function onNavigate(event: Event): void {
      const { navigationType, destination, cancelable, defaultPrevented } = event as Traversal;
      if (!unsaved.size || navigationType !== "traverse" || !cancelable || defaultPrevented) return;
      if (new URL(destination.url).pathname === location.pathname) return;
      event.preventDefault();
      void mayLeave().then((leave) => leave && navigation?.traverseTo(destination.key));
    }

    unsaved.add(mine);
    document.addEventListener("click", onClick, options);
    navigation?.addEventListener("navigate", onNavigate, options);
    window.addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault(), options);
    return () => {
      unsaved.delete(mine);
      listening.abort();
    };
  }, [dirty, router]);
}
