import { Check } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { DocumentSummary } from "@/components/blocks/document-summary";
import { FileImage } from "@/components/files/file-image";
import { Badge, type Tone } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import type { BlockDocument } from "@/lib/modules/blocks/schema";
import { type Field, type FieldOption, type FieldType, formatValue } from "@/lib/modules/collections/schema";
import { collectionPath } from "./paths";
import type { ValueOwner } from "./reveal";
import { useFormatting } from "./use-formatting";

export interface DisplayProps {
  field: Field;
  /** Never blank. */
  value: unknown;
  /** For a relation, the other record's title. */
  label?: string;
  /** On one line, as in a table. */
  compact?: boolean;
  owner?: ValueOwner;
}

const OPTION_STYLES: Record<NonNullable<FieldOption["color"]>, { tone: Tone; className?: string }> = {
  gray: { tone: "neutral" },
  red: { tone: "danger" },
  amber: { tone: "accent" },
  green: { tone: "success" },
  blue: { tone: "info" },
  // No role has this colour, so it is the blue turned, in either theme.
  violet: { tone: "info", className: "hue-rotate-45" },
};

/** The badge for one choice of a select. */
export function choiceStyle({ options }: Field, choice: unknown): { tone: Tone; className?: string } {
  return OPTION_STYLES[options?.find((option) => option.value === choice)?.color ?? "gray"];
}

const LINK = "underline decoration-border-strong underline-offset-2 hover:decoration-current";

function fit(compact?: boolean): string {
  return compact ? "block w-fit max-w-[min(18rem,100%)] truncate" : "wrap-anywhere whitespace-pre-wrap";
}

function Text({ field, value, compact }: DisplayProps): ReactNode {
  const text = formatValue(field, value, useFormatting());
  return <bdi className={fit(compact)}>{compact ? text.slice(0, 200) : text}</bdi>;
}

function Figures(props: DisplayProps): ReactNode {
  return (
    <span className="min-w-0 tabular-nums *:max-w-none">
      <Text {...props} />
    </span>
  );
}

function YesOrNo({ field, value }: DisplayProps): ReactNode {
  return (
    <span className={cn("inline-flex items-center gap-1 align-top", !value && "text-muted")}>
      {Boolean(value) && <Check aria-hidden className="text-success" />}
      {formatValue(field, value, useFormatting())}
    </span>
  );
}

const MOST_BADGES = 3;

function Choices({ field, value, compact }: DisplayProps): ReactNode {
  const formatting = useFormatting();
  const all = [value].flat();
  const shown = compact ? all.slice(0, MOST_BADGES) : all;
  return (
    <span className={cn("flex min-w-0 gap-1", compact ? "*:max-w-56" : "flex-wrap")}>
      {shown.map((choice) => (
        <Badge key={String(choice)} {...choiceStyle(field, choice)}>
          {formatValue({ ...field, type: "select" }, choice, formatting)}
        </Badge>
      ))}
      {all.length > shown.length && <Badge>{`+${all.length - shown.length}`}</Badge>}
    </span>
  );
}

/** A link only in full view: in a list, a press on the row should open the record. */
function contact(toHref: (text: string) => string | undefined): (props: DisplayProps) => ReactNode {
  return function Contact(props) {
    const text = String(props.value);
    const href = props.compact ? undefined : toHref(text);
    if (!href) return <Text {...props} />;
    return (
      <a
        href={href}
        dir="ltr"
        target={href.startsWith("http") ? "_blank" : undefined}
        rel="noreferrer"
        className={cn(LINK, fit())}
      >
        {text}
      </a>
    );
  };
}

function Picture({ value, compact }: DisplayProps): ReactNode {
  const style = compact ? "-my-1 size-8 max-w-none rounded-md object-cover" : "max-h-48 w-auto max-w-full rounded-lg";
  return <FileImage id={String(value)} size={compact ? "thumb" : "small"} alt="" className={cn("border", style)} />;
}

function Json({ value, compact }: DisplayProps): ReactNode {
  const text = JSON.stringify(value, null, compact ? 0 : 2);
  return (
    <code dir="ltr" className={cn("block font-mono text-xs", fit(compact))}>
      {compact ? text.slice(0, 200) : text}
    </code>
  );
}

function Relation({ field, value, label, compact }: DisplayProps): ReactNode {
  const { href } = useWorkspace();
  if (!label) return <span className="text-muted">—</span>;
  const path = collectionPath(field.collection ?? "", String(value));
  return (
    <Link href={href(path)} prefetch={false} dir="auto" className={cn(LINK, fit(compact))}>
      {label}
    </Link>
  );
}

export const DISPLAYS: Record<FieldType, (props: DisplayProps) => ReactNode> = {
  text: Text,
  long_text: Text,
  integer: Figures,
  decimal: Figures,
  boolean: YesOrNo,
  date: Figures,
  datetime: Figures,
  select: Choices,
  multi_select: Choices,
  email: contact((text) => `mailto:${text.split("@").map(encodeURIComponent).join("@")}`),
  phone: contact((text) => `tel:${text.replace(/[ex#].*|[^\d+]/gi, "")}`),
  url: contact((text) => (/^https?:\/\//i.test(text) ? text : undefined)),
  image: Picture,
  json: Json,
  auto_number: Figures,
  relation: Relation,
  blocks: ({ value, owner, compact }) => (
    <DocumentSummary value={value as BlockDocument} record={compact ? undefined : owner} />
  ),
};
