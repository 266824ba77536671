/** @jsxImportSource preact */
import { imageBlock } from "@/lib/modules/blocks/schema";
import { Buttons } from "../render/parts";
import { Picture, Zoom } from "../render/picture";
import { defineView } from "../render/view";
import { imageUrls } from "./text";

/** As the stylesheet draws each greatest width. */
export const DRAWN_WIDTHS = { small: 672, medium: 768, large: 896, extra_large: 1024, full: 1440 };

export const imageView = defineView({
  block: imageBlock,
  Component({ data, page, first }) {
    const { image: file, title, subtitle, max_width, alignment } = data;
    if (!file) return null;
    return (
      <div class="measure" data-max={max_width} data-align={alignment} data-place={alignment}>
        <figure>
          <Zoom page={page} file={file} enabled={data.lightbox}>
            <Picture
              page={page}
              file={file}
              preset="image"
              ratio={data.aspect_ratio}
              width={DRAWN_WIDTHS[max_width]}
              eager={first}
            />
          </Zoom>
          {(title || subtitle) && (
            <figcaption>
              {title && <strong>{title}</strong>} {subtitle}
            </figcaption>
          )}
        </figure>
        <Buttons ctas={data.ctas} page={page} />
      </div>
    );
  },
  describe: ({ image }, page) => ({ images: imageUrls(page, [image]) }),
});
