import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

export function Card({ className, ...props }: ComponentProps<"div">): ReactNode {
  return <div className={cn("min-w-0 rounded-xl border bg-surface", className)} {...props} />;
}

interface CardHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
}

export function CardHeader({ title, description, actions, className }: CardHeaderProps): ReactNode {
  return (
    <div className={cn("flex min-h-12 flex-wrap items-center gap-x-4 gap-y-2 border-b px-4 py-2.5", className)}>
      <div className="min-w-0 flex-1 basis-40">
        <h2 dir="auto" className="text-base font-medium">
          {title}
        </h2>
        {description && <p className="text-muted">{description}</p>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}

export function CardBody({ className, ...props }: ComponentProps<"div">): ReactNode {
  return <div className={cn("p-4", className)} {...props} />;
}

export function CardFooter({ className, ...props }: ComponentProps<"div">): ReactNode {
  const style = "flex flex-wrap items-center justify-end gap-2 rounded-b-[inherit] border-t bg-subtle px-4 py-2.5";
  return <div className={cn(style, className)} {...props} />;
}
