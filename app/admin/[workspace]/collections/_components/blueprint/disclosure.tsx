import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

/** Settings that most people never need. `open` shows them, as when one has a problem. */
export function Disclosure({
  label,
  open,
  children,
}: {
  label: string;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    // Opened but never closed from here, or mending the problem would hide the box being typed in.
    <details
      ref={(element) => void (element && open && (element.open = true))}
      className="open:[&>summary>svg]:rotate-90"
    >
      <summary className="flex min-h-control-sm w-fit list-none items-center gap-1 rounded-md font-medium text-muted hover:text-text">
        <ChevronRight aria-hidden className="transition-transform rtl:-scale-x-100" />
        {label}
      </summary>
      <div className="grid gap-4 pt-2 sm:grid-cols-2">{children}</div>
    </details>
  );
}
