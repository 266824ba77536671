/** @jsxImportSource preact */
import { faqsBlock } from "@/lib/modules/blocks/schema";
import { Heading, RichText } from "../render/parts";
import { defineView } from "../render/view";

export const faqsView = defineView({
  block: faqsBlock,
  Component: ({ data }) => (
    <div class="measure faqs" data-max="medium">
      <Heading title={data.title} />
      {data.faqs.map(({ question, answer }) => (
        <details>
          <summary>
            <span>{question}</span>
          </summary>
          <RichText prose={answer} />
        </details>
      ))}
    </div>
  ),
  describe: ({ faqs }) => ({
    faqs: faqs.map(({ question, answer }) => ({ question, answer: answer.source, html: true })),
  }),
});
