/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from "preact";
import { directionOf } from "@/lib/core/localised";
import type { ShownBlock } from "./show-blocks";
import type { Display } from "./view";

type Background = Display["background"];

const teeth = Array.from({ length: 30 }, () => "l24-22 24 22").join("");

/** Outlines in a box of 1440 by 80, the frontmost last. */
const DIVIDERS: Record<Exclude<Display["divider"], "none">, string[]> = {
  wave: ["M0 44C240 92 480 4 720 36S1200 84 1440 24V80H0z"],
  waves: [
    "M0 20C300 70 520 0 800 22S1240 60 1440 8V80H0z",
    "M0 52C220 10 480 70 760 44S1220 14 1440 46V80H0z",
    "M0 58C260 90 500 40 780 60S1240 76 1440 52V80H0z",
  ],
  curve: ["M0 8Q720 136 1440 8V80H0z"],
  diagonal: ["M0 78 1440 0V80H0z"],
  triangle: ["M0 20 720 76 1440 20V80H0z"],
  zigzag: [`M0 76${teeth}V80H0z`],
};

interface SectionProps {
  block: ShownBlock;
  background: Background;
  /** The background of what follows, which the divider leads into. */
  next: Background;
  /** Follows a block of the same background, whose spacing serves for both. */
  joined: boolean;
  /** The language that untranslated text is in. */
  main: string;
  children: ComponentChildren;
}

/** What every block has around it. */
export function Section({ block, background, next, joined, main, children }: SectionProps): VNode {
  const { spacing, spacing_top, spacing_bottom, width, divider, divider_color } = block.data;
  const top = spacing_top === "same" ? (joined ? "none" : spacing) : spacing_top;
  return (
    <section
      id={block.id}
      data-block={block.type}
      data-bg={background}
      data-top={top}
      data-bottom={spacing_bottom === "same" ? spacing : spacing_bottom}
      data-mixed={block.fallback === "some" || undefined}
      {...(block.fallback === "all" && { lang: main, dir: directionOf(main) })}
    >
      <div class="inner" data-width={width}>
        {children}
      </div>
      {divider !== "none" && (
        <svg
          class="divider"
          data-bg={divider_color === "next" ? next : divider_color}
          viewBox="0 0 1440 80"
          preserveAspectRatio="none"
          aria-hidden="true"
        >
          {DIVIDERS[divider].map((outline) => (
            <path d={outline} />
          ))}
        </svg>
      )}
    </section>
  );
}
