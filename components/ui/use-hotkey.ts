import { useEffect, useEffectEvent } from "react";

/** A key that types a letter of another script is known by its place on the keyboard. */
function keyOf(event: KeyboardEvent): string {
  const key = (event.key ?? "").toLowerCase();
  if (/^[ -~]+$/.test(key)) return key;
  if (event.code === "Slash") return event.shiftKey ? "?" : "/";
  return (event.code ?? "").replace("Key", "").toLowerCase();
}

function matches(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split("+");
  const key = parts.at(-1) ?? "";
  // Which symbols need Shift depends on the layout.
  const shiftAgrees = !/^[a-z]/.test(key) || parts.includes("shift") === event.shiftKey;
  const modAgrees = parts.includes("mod") === (event.ctrlKey || event.metaKey);
  return keyOf(event) === key && modAgrees && shiftAgrees && parts.includes("alt") === event.altKey;
}

const TAKES_KEYS = "input, textarea, select, [contenteditable=true], [role=dialog], [role=alertdialog], [role=menu]";

/**
 * Listens for keys such as `mod+k` or `?`, where `mod` is Ctrl or Cmd. Keys without `mod` are left alone while
 * the person is typing or in a dialog. A handler that returns false passes the key on.
 */
export function useHotkey(keys: string, handler: (event: KeyboardEvent) => unknown): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.isComposing || !matches(keys, event)) return;
    if (!keys.includes("mod+") && event.target instanceof Element && event.target.closest(TAKES_KEYS)) return;
    if (handler(event) !== false) event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
