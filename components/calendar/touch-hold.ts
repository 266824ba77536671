const HOLD_MS = 350;
/** A finger that rests still wanders this far. */
const SLACK_PIXELS = 8;

/**
 * Whether a touch can be kept from scrolling is decided as it lands, by whether anything listens then.
 * Returns what stops listening.
 */
export function allowHolding(): () => void {
  const listener = (): void => undefined;
  addEventListener("touchmove", listener, { passive: false });
  return () => removeEventListener("touchmove", listener);
}

/** A finger that moves at once is scrolling. One that rests first is dragging, and then neither scrolls nor taps. */
export function whenHeld(down: PointerEvent, signal: AbortSignal, onHeld: () => void): void {
  const lifted = new AbortController();
  const options = { passive: false, signal: lifted.signal };
  let isHeld = false;
  const timer = setTimeout(() => {
    isHeld = true;
    onHeld();
  }, HOLD_MS);
  const claim = (event: Event): void => void (isHeld && event.cancelable && event.preventDefault());
  function release(event: Event): void {
    claim(event);
    lifted.abort();
  }
  function onMove({ clientX, clientY }: PointerEvent): void {
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLACK_PIXELS) clearTimeout(timer);
  }
  signal.addEventListener("abort", () => clearTimeout(timer));
  addEventListener("pointermove", onMove, { signal });
  addEventListener("contextmenu", (event) => event.preventDefault(), options);
  // Touch events stay with the element that was touched, even once the drag has taken it out of the page.
  down.target?.addEventListener("touchmove", claim, options);
  down.target?.addEventListener("touchend", release, options);
  down.target?.addEventListener("touchcancel", release, options);
}
