import { useEffect, useSyncExternalStore } from "react";

interface RevealAll {
  /** How many values on the screen this person may reveal. */
  revealable: number;
  on: boolean;
}

const AT_FIRST: RevealAll = { revealable: 0, on: false };
const listeners = new Set<() => void>();
let state = AT_FIRST;

function update(change: Partial<RevealAll>): void {
  state = { ...state, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function setRevealAll(on: boolean): void {
  update({ on });
}

export function useRevealAll(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => state.on,
    () => false,
  );
}

export function useAnythingToReveal(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => state.revealable > 0,
    () => false,
  );
}

/** Tells the top bar that a value which it could reveal is on the screen. */
export function useOfferToReveal(offered: boolean): void {
  useEffect(() => {
    if (!offered) return;
    update({ revealable: state.revealable + 1 });
    return () => update({ revealable: state.revealable - 1 });
  }, [offered]);
}
