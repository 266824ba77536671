"use client";

import { Check, Copy } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { IconButton } from "./button";
import { cn } from "./cn";

/** The clipboard API is missing on plain HTTP, which is how an office network often serves the admin. */
async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return copied;
  }
}

interface CopyProps {
  value: string;
  label?: string;
  className?: string;
}

export function CopyButton({ value, label, className }: CopyProps): ReactNode {
  const t = useTranslations("ui");
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <IconButton
      size="sm"
      label={copied ? t("copied") : (label ?? t("copy"))}
      className={className}
      onClick={async (event) => {
        event.stopPropagation();
        setCopied(await copyText(value));
      }}
    >
      {copied ? <Check className="size-3.5 text-success" /> : <Copy className="size-3.5" />}
    </IconButton>
  );
}

export function Code({ value, label, block, className }: CopyProps & { block?: boolean }): ReactNode {
  const box = block ? "flex items-start rounded-lg border bg-subtle p-1 ps-3" : "inline-flex max-w-full items-center";
  return (
    <span className={cn("gap-1", box, className)}>
      <code
        dir="ltr"
        className={cn(
          "min-w-0 font-mono",
          block ? "flex-1 self-center py-1 text-xs/5 wrap-anywhere whitespace-pre-wrap" : "truncate",
        )}
      >
        {value}
      </code>
      <CopyButton value={value} label={label} />
    </span>
  );
}
