import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { type Concealment, type Field, STAND_IN } from "@/lib/modules/collections/schema";
import { DISPLAYS } from "./displays";
import type { ValueOwner } from "./reveal";
import { useLocalise } from "./use-formatting";
import { useReveal } from "./use-reveal";

interface PrivateValueProps {
  field: Field;
  concealment: Concealment;
  /** The mask or stand-in that the server sent in place of the value. */
  standIn: string;
  owner?: ValueOwner;
  compact?: boolean;
}

/** What is blurred is never the value, which the browser does not have. */
export function Concealed({ standIn, blur }: { standIn: string; blur: number }): ReactNode {
  const t = useTranslations("fields.private");
  if (!blur) return <bdi className="block max-w-72 truncate">{standIn}</bdi>;
  return (
    <span role="img" aria-label={t("hidden")} className="block w-fit">
      {/* Drawn by CSS, so that it cannot be copied or found as if it were text. */}
      <span
        data-text={standIn === STAND_IN ? t("stand_in") : standIn}
        style={{ filter: `blur(${blur}px)` }}
        className="block max-w-72 truncate before:content-[attr(data-text)]"
      />
    </span>
  );
}

export function RevealedValue({
  field,
  revealed,
  compact,
}: {
  field: Field;
  revealed: { value?: unknown; text: string };
  compact?: boolean;
}): ReactNode {
  // A relation's link could not be followed from inside the button that reveals it.
  const type = ["relation", "email", "phone", "url"].includes(field.type) ? "text" : field.type;
  const Display = DISPLAYS[type];
  if (revealed.value == null) return <span className="text-muted">—</span>;
  return (
    <Display
      field={{ ...field, type }}
      value={type === field.type ? revealed.value : revealed.text}
      compact={compact}
    />
  );
}

export function PrivateValue({ field, concealment, standIn, owner, compact }: PrivateValueProps): ReactNode {
  const t = useTranslations("fields.private");
  const localise = useLocalise();
  const { offered, cause, revealed, ask } = useReveal(field, concealment, owner);
  const hidden = <Concealed standIn={standIn} blur={concealment.blur} />;
  if (!offered) return hidden;

  const hovers = concealment.mode === "blur_hover";
  const leave = (): unknown => cause === "hover" && ask(undefined);
  return (
    <button
      type="button"
      aria-label={revealed ? undefined : t("reveal", { field: localise(field.label) })}
      aria-pressed={Boolean(revealed)}
      aria-live="polite"
      title={revealed ? undefined : t(hovers ? "hover_hint" : "click_hint")}
      onClick={() => cause !== "hover" && ask(cause ? undefined : "click")}
      onPointerEnter={(event) => hovers && !cause && event.pointerType === "mouse" && ask("hover")}
      onPointerLeave={leave}
      className={cn(
        "-mx-1 block max-w-full rounded-md px-1 py-0.5 text-start select-text hover:bg-hover",
        cause && !revealed && "animate-pulse",
      )}
    >
      {revealed ? <RevealedValue field={field} revealed={revealed} compact={compact} /> : hidden}
    </button>
  );
}
