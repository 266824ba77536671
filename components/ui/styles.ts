export type Tone = "neutral" | "accent" | "success" | "warning" | "danger" | "info";

export const TONE_STYLES: Record<Tone, string> = {
  neutral: "bg-hover text-muted",
  accent: "bg-accent-soft text-accent-text",
  success: "bg-success-soft text-success",
  warning: "bg-warning-soft text-warning",
  danger: "bg-danger-soft text-danger",
  info: "bg-info-soft text-info",
};

/** The box of anything typed into or chosen from. Below 16 px, iOS zooms in on focus. */
export const CONTROL_STYLE =
  "h-control w-full min-w-0 rounded-md border border-border-strong bg-surface px-2.5 text-sm text-text transition-colors placeholder:text-muted hover:border-outline focus-visible:-outline-offset-1 disabled:cursor-not-allowed disabled:border-border disabled:bg-subtle disabled:text-muted aria-invalid:border-danger aria-invalid:outline-danger touch:text-lg";

export const FLOATING_STYLE = "z-50 animate-pop rounded-lg border bg-raised shadow-float outline-none";

/** A row of a menu or a list of options. */
export const ITEM_STYLE =
  "flex min-h-control cursor-pointer items-center gap-2 rounded-md px-2 py-1 text-sm outline-none select-none data-highlighted:bg-hover data-[selected=true]:bg-hover aria-disabled:cursor-not-allowed aria-disabled:text-muted";
