import type { CollectionInput } from "@/lib/modules/collections/schema";
import type { PictureIds } from "./pictures";

export function newsCollection(key: string): CollectionInput {
  return {
    key,
    name: "News",
    description: "Sample data: the news of an invented school, published on the website.",
    icon: "newspaper",
    fields: [
      { key: "title", label: "Title", required: true, translatable: true },
      { key: "date", label: "Date", type: "date" },
      { key: "page", label: "Page", type: "blocks" },
    ],
  };
}

const STORIES = [
  {
    picture: "night",
    daysAgo: 3,
    title: { en: "Year 7 stay up for Saturn", ar: "الصف السابع يسهر لرؤية زحل" },
    text: {
      en: "<p>Forty pupils, one telescope and a great deal of cocoa. The clouds parted at nine, and everyone saw the rings.</p><p>The astronomy club now meets on the first clear Thursday of each month. Families are welcome, and so are blankets.</p>",
      ar: "<p>أربعون طالبًا وتلسكوب واحد وكثير من الكاكاو. انقشعت الغيوم في التاسعة، ورأى الجميع الحلقات.</p><p>يجتمع نادي الفلك الآن في أول خميس صافٍ من كل شهر. نرحب بالأهالي، وبالبطانيات أيضًا.</p>",
    },
  },
  {
    picture: "stage",
    daysAgo: 12,
    title: { en: "A castle made of cereal boxes", ar: "قلعة من علب الحبوب" },
    text: {
      en: "<p>The middle school wrote this year’s play themselves, and built its set from what families saved for a term.</p><p>It ran for two nights in English and two in Arabic, with the same cast.</p>",
      ar: "<p>كتب طلاب المرحلة الوسطى مسرحية هذا العام بأنفسهم، وبنوا ديكورها مما جمعه الأهالي طوال فصل دراسي.</p><p>عُرضت ليلتين بالعربية وليلتين بالإنجليزية، بالممثلين أنفسهم.</p>",
    },
  },
  {
    picture: "garden",
    daysAgo: 26,
    title: { en: "The tallest sunflower yet", ar: "أطول زهرة دوّار شمس حتى الآن" },
    text: {
      en: "<p>It reached three metres and four centimetres, and measuring it took a ladder and most of a mathematics lesson.</p><p>Its seeds are drying in the library, and every new pupil will be given one to plant.</p>",
      ar: "<p>بلغ طولها ثلاثة أمتار وأربعة سنتيمترات، واحتاج قياسها إلى سلّم ومعظم حصة الرياضيات.</p><p>تجف بذورها الآن في المكتبة، وسيحصل كل طالب جديد على بذرة ليزرعها.</p>",
    },
  },
] as const;

export function newsRecords(pictures: PictureIds, published: boolean): Record<string, unknown>[] {
  return STORIES.map(({ picture, daysAgo, title, text }) => {
    const publish_at = new Date(Date.now() - daysAgo * 86_400_000).toISOString();
    const blocks = [
      {
        type: "image",
        data: { image: pictures[picture], max_width: "medium", spacing_bottom: "sm" },
      },
      { type: "text", data: { content: text, spacing_top: "none" } },
    ];
    return { title, date: publish_at.slice(0, 10), page: { published, publish_at, blocks } };
  });
}
