/** @jsxImportSource preact */
import { heroBlock } from "@/lib/modules/blocks/schema";
import { Buttons } from "../render/parts";
import { Picture } from "../render/picture";
import { defineView } from "../render/view";

export const heroView = defineView({
  block: heroBlock,
  heads: true,
  // The text's colour decides: white words need something dark behind them, with or without a picture.
  background({ background, background_image, text_color }) {
    const isDark = background === "dark" || background === "accent";
    if (text_color === "dark") return isDark ? "soft" : background;
    if (background_image) return "dark";
    return isDark || text_color === "accent" ? background : "dark";
  },
  Component({ data, page, first }) {
    const { headline, subheadline, description, background_image: file } = data;
    const Headline = first ? "h1" : "h2";
    return (
      <div
        class="hero"
        data-height={data.height}
        data-align={data.content_alignment}
        data-position={data.content_position}
        data-ink={data.text_color}
      >
        {file && (
          <div class="backdrop" data-shade={data.overlay_opacity}>
            <Picture page={page} file={file} preset="hero" width={1920} eager={first} />
          </div>
        )}
        <div class="words">
          {headline && <Headline class="headline">{headline}</Headline>}
          {subheadline && <p class="lead">{subheadline}</p>}
          {description && <p class="lines">{description}</p>}
          <Buttons ctas={data.ctas} page={page} />
        </div>
      </div>
    );
  },
  describe: ({ background_image }) => ({ hero_image_id: background_image?.id }),
});
