import { msg } from "@/lib/core/messages";
import { title } from "../common-fields";
import { defineBlock } from "../definition";
import { field } from "../field";
import { fieldLabel } from "../label";

export const faqsBlock = defineBlock({
  type: "faqs",
  label: msg("blocks.types.faqs"),
  description: msg("blocks.about.faqs"),
  icon: "circle-help",
  fields: {
    title,
    faqs: field.list(
      fieldLabel("faqs"),
      {
        question: field.text(fieldLabel("question"), { required: true, max: 500 }),
        answer: field.prose(fieldLabel("answer"), { required: true, max: 2000, plain: true }),
      },
      { add: msg("blocks.add.faq"), max: 200 },
    ),
  },
});
