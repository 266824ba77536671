import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { CONTROL_STYLE } from "./styles";

export interface InputProps extends ComponentProps<"input"> {
  /** An icon or a short unit inside the box. With either, `className` goes on the box around them. */
  leading?: ReactNode;
  trailing?: ReactNode;
}

const ADORNMENT = "absolute inset-y-0 flex min-w-8 items-center justify-center px-1.5 text-muted";

export function Input({ leading, trailing, className, ...props }: InputProps): ReactNode {
  if (leading === undefined && trailing === undefined) {
    return <input dir="auto" className={cn(CONTROL_STYLE, className)} {...props} />;
  }
  return (
    <div dir={props.dir} className={cn("relative w-full", className)}>
      {leading && <span className={cn(ADORNMENT, "pointer-events-none start-0")}>{leading}</span>}
      <input
        className={cn(CONTROL_STYLE, "[unicode-bidi:plaintext]", leading && "ps-8", trailing && "pe-9")}
        {...props}
      />
      {trailing && <span className={cn(ADORNMENT, "end-0")}>{trailing}</span>}
    </div>
  );
}

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  const style = cn(CONTROL_STYLE, "block field-sizing-content h-auto max-h-96 min-h-20 py-1.5", className);
  return <textarea dir="auto" className={style} {...props} />;
}
