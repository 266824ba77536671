import { type RefObject, useLayoutEffect } from "react";
import { RESIZED_MESSAGE, SELECTED_EVENT } from "@/lib/modules/calendar/schema";

/** Room for a popover, which cannot leave the frame. */
const LEAST_HEIGHT = 420;

/**
 * Inside a frame, passes the calendar's height and its DOM event to the page around it. The workspace's own pages
 * run no script for this, so there the calendar shows its frame, sizes it and fires the event itself.
 */
export function useFrame(content: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = content.current;
    if (window.parent === window || !element) return;
    // Null on another origin. A frame that is marked has the host script to do this.
    const own = window.frameElement?.matches("[data-tungsten-calendar]")
      ? null
      : (window.frameElement as HTMLElement | null);
    if (own?.hidden) {
      Object.assign(own.style, { display: "block", width: "100%", border: "0" });
      own.hidden = false;
      own.parentElement?.querySelector("[data-calendar-list]")?.setAttribute("hidden", "");
      // It lies on the page's ground, so a page that is always light or always dark decides for it.
      const { colorScheme } = window.parent.getComputedStyle(own);
      const scheme = colorScheme === "normal" ? "light" : colorScheme;
      if (element.dataset.pageTheme === "auto") element.dataset.pageTheme = scheme;
    }

    function resize(): void {
      const height = Math.max(LEAST_HEIGHT, Math.ceil(element?.getBoundingClientRect().height ?? 0));
      if (own) own.style.height = `${height}px`;
      else window.parent.postMessage({ type: RESIZED_MESSAGE, height }, "*");
    }
    function forward(event: Event): void {
      const { detail } = event as CustomEvent<unknown>;
      if (own) own.dispatchEvent(new CustomEvent(SELECTED_EVENT, { detail, bubbles: true }));
      else window.parent.postMessage({ type: SELECTED_EVENT, detail }, "*");
    }
    const observer = new ResizeObserver(resize);
    observer.observe(element);
    addEventListener(SELECTED_EVENT, forward);
    return () => {
      observer.disconnect();
      removeEventListener(SELECTED_EVENT, forward);
    };
  }, [content]);
}
