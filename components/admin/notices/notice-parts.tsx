"use client";

import type { ReactNode } from "react";
import { TONE_ICONS } from "@/components/ui/alert";
import { Button, ButtonLink, type ButtonProps } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Icon } from "@/components/ui/icon";
import { TONE_STYLES } from "@/components/ui/styles";
import type { ClientNotice } from "../notify";

export function NoticeIcon({ notice, className }: { notice: ClientNotice; className?: string }): ReactNode {
  const { tone = "neutral", icon } = notice;
  const ToneIcon = TONE_ICONS[tone];
  return (
    <span className={cn("flex size-7 shrink-0 items-center justify-center rounded-full", TONE_STYLES[tone], className)}>
      {icon ? <Icon name={icon} /> : <ToneIcon aria-hidden />}
    </span>
  );
}

interface NoticeButtonProps extends ButtonProps {
  action: NonNullable<ClientNotice["actions"]>[number];
  onDone(): void;
}

export function NoticeButton({ action, onDone, ...props }: NoticeButtonProps): ReactNode {
  const { label, href, download, onSelect, tone } = action;
  const button: ButtonProps = {
    ...props,
    ...(tone && { variant: tone }),
    children: label,
    onClick() {
      onDone();
      onSelect?.();
    },
  };
  return href ? <ButtonLink href={href} download={download} {...button} /> : <Button {...button} />;
}

/** A notice as a toast or a row of the inbox shows it. */
export function NoticeSummary({
  notice,
  onDone,
  children,
}: {
  notice: ClientNotice;
  onDone(): void;
  children?: ReactNode;
}): ReactNode {
  return (
    <>
      <NoticeIcon notice={notice} />
      <div className="min-w-0 flex-1 py-1 wrap-break-word">
        <p dir="auto" className="font-medium">
          {notice.title}
        </p>
        {notice.body && (
          <p dir="auto" className="whitespace-pre-line text-muted">
            {notice.body}
          </p>
        )}
        <div className="mt-2 flex flex-wrap items-center gap-2 empty:hidden">
          {notice.actions?.map((action, index) => (
            <NoticeButton key={index} size="sm" action={action} onDone={onDone} />
          ))}
          {children}
        </div>
      </div>
    </>
  );
}
