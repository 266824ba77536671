/** @jsxImportSource preact */
import { carouselBlock } from "@/lib/modules/blocks/schema";
import { Glyph, Heading } from "../render/parts";
import { Picture } from "../render/picture";
import { defineView } from "../render/view";
import { imageUrls } from "./text";

/** A strip that scrolls and snaps by itself. The page's script adds the controls and the timer. */
export const carouselView = defineView({
  block: carouselBlock,
  Component({ data, page, first }) {
    const { images, title, aspect_ratio: ratio, show_arrows, show_dots, autoplay } = data;
    page.enhancements.add("script");
    const arrow = (action: "previous" | "next") =>
      show_arrows && (
        <button type="button" class="round" data-action={action} aria-label={page.t(action)}>
          <Glyph name={action} />
        </button>
      );
    return (
      <div
        class="carousel"
        data-height={ratio === "auto" ? data.height : undefined}
        data-autoplay={autoplay || undefined}
      >
        <Heading title={title} />
        <div
          class="slides"
          tabindex={0}
          role="group"
          aria-roledescription={page.t("carousel")}
          aria-label={title || page.t("pictures")}
        >
          {images.map((file, index) => (
            <Picture page={page} file={file} preset="gallery" ratio={ratio} width={1200} eager={first && !index} />
          ))}
        </div>
        <div class="controls" hidden={!page.place.editing}>
          {arrow("previous")}
          {show_dots && (
            <div class="dots">
              {images.map((_, index) => (
                <button
                  type="button"
                  data-slide={index}
                  aria-current={!index}
                  aria-label={page.t("slide", { position: index + 1, count: images.length })}
                />
              ))}
            </div>
          )}
          {arrow("next")}
          {autoplay && (
            <button type="button" class="round" data-action="pause" aria-pressed="false" aria-label={page.t("pause")}>
              <Glyph name="pause" />
              <Glyph name="play" />
            </button>
          )}
        </div>
      </div>
    );
  },
  describe: ({ images }, page) => ({ images: imageUrls(page, images) }),
});
