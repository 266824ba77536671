/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { textBlock } from "@/lib/modules/blocks/schema";
import type { Scene } from "./scene";
import type { Prose, Shown } from "./view";

const ICONS = {
  arrow: "M5 12h14M13 6l6 6-6 6",
  external: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  mail: "M3 6h18v12H3zM3 7l9 7 9-7",
  phone: "M5 4h4l2 5-2.5 1.5a11 11 0 0 0 5 5L15 13l5 2v4a1 1 0 0 1-1 1A16 16 0 0 1 4 5a1 1 0 0 1 1-1z",
  calendar: "M4 6h16v14H4zM4 11h16M8 3v5M16 3v5",
  place: "M12 21s7-6 7-11a7 7 0 0 0-14 0c0 5 7 11 7 11zM12 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4z",
  previous: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  close: "M6 6l12 12M18 6L6 18",
  menu: "M4 7h16M4 12h16M4 17h16",
  play: "M8 5v14l11-7z",
  pause: "M9 5v14M15 5v14",
  language: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c4 5 4 13 0 18M12 3c-4 5-4 13 0 18",
};

export function Glyph({ name }: { name: keyof typeof ICONS }): VNode {
  return (
    <svg class="glyph" data-glyph={name} viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

export function Heading({ title, subtitle }: { title: string; subtitle?: string }): VNode | null {
  if (!title && !subtitle) return null;
  return (
    <div class="heading">
      {title && <h2>{title}</h2>}
      {subtitle && <p class="lead">{subtitle}</p>}
    </div>
  );
}

export function RichText({ prose, columns }: { prose: Prose; columns?: string }): VNode {
  return <div class="prose" data-columns={columns} dangerouslySetInnerHTML={{ __html: prose.html }} />;
}

export function Buttons({ ctas, page }: { ctas: Shown<typeof textBlock.fields>["ctas"]; page: Scene }): VNode | null {
  const whole = ctas.filter(({ label, url }) => label && url);
  if (!whole.length) return null;
  return (
    <div class="buttons">
      {whole.map(({ label, url, style, icon, new_tab }) => (
        <a class="button" data-style={style} href={url} {...(new_tab && { target: "_blank", rel: "noopener" })}>
          {label}
          {new_tab && <span class="unseen"> {page.t("new_tab")}</span>}
          {icon !== "none" && <Glyph name={icon} />}
        </a>
      ))}
    </div>
  );
}
