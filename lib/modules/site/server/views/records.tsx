/** @jsxImportSource preact */
import { recordsBlock } from "@/lib/modules/blocks/schema";
import { loadCards } from "../record-cards";
import { Buttons, Glyph, Heading } from "../render/parts";
import { Picture } from "../render/picture";
import { defineView } from "../render/view";
import { urlOf } from "../site";
import { imageUrls } from "./text";

export const recordsView = defineView({
  block: recordsBlock,
  load: loadCards,
  reads: "records",
  Component({ data, loaded: { cards, current, last }, page, id }) {
    const Title = data.title ? "h3" : "h2";
    const hrefOf = (number: number): string =>
      `${page.hrefTo(page.place.slug)}${number > 1 ? `?page=${number}` : ""}#${id}`;
    return (
      <div class="records">
        <Heading title={data.title} subtitle={data.subtitle} />
        {cards.length === 0 && <p class="lead">{page.t("nothing_yet")}</p>}
        <ul data-layout={data.layout}>
          {cards.map(({ title, slug, summary, date, image }) => (
            <li>
              {image && <Picture page={page} file={image} preset="gallery" ratio="3:2" width={400} />}
              <div class="words">
                {date && <time datetime={date.iso}>{date.text}</time>}
                <Title dir="auto">
                  <a href={page.hrefTo(slug)}>{title}</a>
                </Title>
                {summary && <p dir="auto">{summary}</p>}
              </div>
            </li>
          ))}
        </ul>
        {last > 1 && (
          <div class="pager">
            {current > 1 && (
              <a class="button" data-style="secondary" rel="prev" href={hrefOf(current - 1)}>
                <Glyph name="previous" />
                {page.t("previous")}
              </a>
            )}
            <span>{page.t("page_of", { current, last })}</span>
            {current < last && (
              <a class="button" data-style="secondary" rel="next" href={hrefOf(current + 1)}>
                {page.t("next")}
                <Glyph name="next" />
              </a>
            )}
          </div>
        )}
        <Buttons ctas={data.ctas} page={page} />
      </div>
    );
  },
  describe({ title }, page, { cards }) {
    const items = cards.map(({ title: name, slug, image = null }) => ({
      name,
      url: urlOf(page.site, slug, page.locale),
      image: imageUrls(page, [image])[0],
    }));
    return items.length ? { lists: [{ name: title || undefined, items }] } : {};
  },
});
