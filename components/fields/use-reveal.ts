import { useEffect, useState } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { type Concealment, type Field, REVEAL_SECONDS, type Revealed } from "@/lib/modules/collections/schema";
import { reveal, type RevealCause, type ValueOwner } from "./reveal";
import { useOfferToReveal, useRevealAll } from "./reveal-all";

/** A pointer that only crosses a column must not fill the log. */
const HOVER_PAUSE_MS = 150;

interface Reveal {
  offered: boolean;
  /** Why it is being shown, or asked for. */
  cause?: RevealCause;
  revealed?: Revealed;
  ask(cause: RevealCause | undefined): void;
}

/** Holds a private value only while it is on the screen. */
export function useReveal(field: Field, concealment: Concealment, owner: ValueOwner | undefined): Reveal {
  const { slug } = useWorkspace().workspace;
  const { collection, id, version } = owner ?? {};
  const offered = concealment.revealable && Boolean(owner);
  const [asked, ask] = useState<RevealCause>();
  const [revealed, setRevealed] = useState<Revealed>();
  const all = useRevealAll();
  const cause = !offered ? undefined : asked === "form" || !all ? asked : "toggle";
  useOfferToReveal(offered);

  useEffect(() => {
    if (!cause || !collection || !id) return;
    let wanted = true;
    let timer = setTimeout(fetchValue, cause === "hover" ? HOVER_PAUSE_MS : 0, { collection, id, version }, cause);
    async function fetchValue(whose: ValueOwner, why: RevealCause): Promise<void> {
      const reply = await reveal(slug, whose, field.key, why);
      if (!wanted) return;
      setRevealed(reply);
      if (!reply) ask(undefined);
      else if (why === "click") timer = setTimeout(ask, REVEAL_SECONDS * 1000, undefined);
    }
    return () => {
      wanted = false;
      clearTimeout(timer);
      setRevealed(undefined);
    };
  }, [cause, slug, collection, id, version, field.key]);

  // What was clicked before or during "reveal all" must not come back when that ends.
  useEffect(() => ask((current) => (current === "form" ? current : undefined)), [all]);

  return { offered, cause, revealed, ask };
}
