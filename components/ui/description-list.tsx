import type { ReactNode } from "react";
import { cn } from "./cn";

interface DescriptionListProps {
  items: { label: ReactNode; value: ReactNode }[];
  className?: string;
}

export function DescriptionList({ items, className }: DescriptionListProps): ReactNode {
  return (
    <dl
      className={cn(
        "grid grid-cols-[minmax(6rem,min(33%,12rem))_minmax(0,1fr)] items-baseline gap-x-4 gap-y-2.5",
        className,
      )}
    >
      {items.map(({ label, value }, index) => (
        <div key={index} className="contents">
          <dt dir="auto" className="wrap-break-word text-muted">
            {label}
          </dt>
          <dd dir="auto" className="wrap-break-word">
            {value == null || value === "" ? <span className="text-muted">–</span> : value}
          </dd>
        </div>
      ))}
    </dl>
  );
}
