import type { ControlProps } from "@/components/ui/field";

export interface InsertableToken {
  label: string;
  /** What goes in at the cursor, such as `{name}`. */
  text: string;
}

export interface RichTextProps extends Partial<ControlProps> {
  /** HTML as it was typed, or "" for none. Sanitise it where it is shown. */
  value: string | null | undefined;
  onChange(html: string): void;
  onBlur?(): void;
  /** The language of the text, which sets its direction. The workspace's default unless given. */
  locale?: string;
  tokens?: readonly InsertableToken[];
  /** False where shortcodes are not expanded, and so are not offered. */
  shortcodes?: boolean;
  /** Shown while it is empty, such as the text that a missing translation falls back to. */
  placeholder?: string;
  disabled?: boolean;
  "aria-label"?: string;
}
