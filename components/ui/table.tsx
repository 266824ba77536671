import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

/** Scrolls sideways inside its own box, which the keyboard can reach. */
export function Table({ className, ...props }: ComponentProps<"table">): ReactNode {
  return (
    <div tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table className={cn("w-full [&_tbody_tr:last-child>*]:border-b-0", className)} {...props} />
    </div>
  );
}

export function Th({ className, ...props }: ComponentProps<"th">): ReactNode {
  const style = "h-9 border-b px-3 text-start text-xs font-medium whitespace-nowrap text-muted first:ps-4 last:pe-4";
  return <th scope="col" className={cn(style, className)} {...props} />;
}

export function Td({ className, ...props }: ComponentProps<"td">): ReactNode {
  return <td className={cn("h-row border-b px-3 py-1.5 first:ps-4 last:pe-4", className)} {...props} />;
}
