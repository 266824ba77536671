import { useRef } from "react";

interface ReturnFocus {
  remember(): void;
  restore(event: Event): void;
}

/** Radix returns focus only to its own trigger; this returns it to whatever had it. */
export function useReturnFocus(): ReturnFocus {
  const opener = useRef<Element | null>(null);
  return {
    remember() {
      opener.current = document.activeElement;
    },
    restore(event) {
      const { current } = opener;
      if (!(current instanceof HTMLElement) || current === document.body || !current.isConnected) return;
      event.preventDefault();
      // Another dialog may have opened meanwhile.
      if (document.activeElement === document.body) current.focus();
    },
  };
}
