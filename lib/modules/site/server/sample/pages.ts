import type { PageInput } from "../../schema";
import { DATES_TITLE } from "./dates";
import { invitation } from "./home";
import type { PictureIds } from "./pictures";

const FAQS = [
  {
    question: { en: "When can my child start?", ar: "متى يمكن لطفلي أن يبدأ؟" },
    answer: {
      en: "Most children join in the September after their fourth birthday. We also welcome pupils at the start of any term, when a class has room.",
      ar: "يلتحق معظم الأطفال في سبتمبر الذي يلي بلوغهم الرابعة. ونرحب أيضًا بالطلاب في بداية أي فصل دراسي متى توفر مكان.",
    },
  },
  {
    question: { en: "Does my child need to speak both languages?", ar: "هل يجب أن يتحدث طفلي اللغتين؟" },
    answer: {
      en: "No. About half of our pupils arrive with only one, and have a small daily group until they are at home in the other.",
      ar: "لا. يأتي نحو نصف طلابنا بلغة واحدة، وينضمون إلى مجموعة يومية صغيرة حتى يألفوا الأخرى.",
    },
  },
  {
    question: { en: "Is there care before and after school?", ar: "هل تتوفر رعاية قبل الدوام وبعده؟" },
    answer: {
      en: "Breakfast club opens at 7:30, and clubs run until 17:30. Neither needs booking.",
      ar: "يفتح نادي الإفطار في السابعة والنصف صباحًا، وتستمر النوادي حتى الخامسة والنصف مساءً، دون حجز مسبق.",
    },
  },
  {
    question: { en: "Can we get help with fees?", ar: "هل يمكننا الحصول على مساعدة في الرسوم؟" },
    answer: {
      en: "Yes. One place in five carries a bursary, and asking for one has no bearing on your application.",
      ar: "نعم. نقدم منحة لمقعد واحد من كل خمسة، ولا يؤثر طلبها في قبولكم.",
    },
  },
];

/** None shows a record of the sample's people, since an import may put a real person in its place. */
export function innerPages(pictures: PictureIds, newsKey: string, calendar: string): PageInput[] {
  return [
    {
      slug: "about",
      title: { en: "About us", ar: "من نحن" },
      blocks: [
        {
          type: "text",
          data: {
            title: { en: "Ninety years by the river", ar: "تسعون عامًا على ضفة النهر" },
            content: {
              en: "<p>Alder Bank began with eleven pupils in a borrowed boathouse. The clock tower came later, and so did the laboratories, but the idea has not changed: children learn best from people who know them well.</p><blockquote><p>We want them to leave curious, kind, and able to finish what they start.</p></blockquote>",
              ar: "<p>بدأت ألدر بانك بأحد عشر طالبًا في بيت قوارب مستعار. جاء برج الساعة لاحقًا، وكذلك المختبرات، لكن الفكرة لم تتغير: يتعلم الأطفال أفضل ما يتعلمون ممن يعرفونهم جيدًا.</p><blockquote><p>نريدهم أن يتخرجوا محبين للمعرفة، لطفاء، قادرين على إتمام ما يبدؤونه.</p></blockquote>",
            },
          },
        },
        {
          type: "image",
          data: {
            image: pictures.school,
            title: { en: "The main building", ar: "المبنى الرئيسي" },
            subtitle: {
              en: "The oldest pupils wind the clock every Monday.",
              ar: "يدير أكبر الطلاب الساعة كل يوم اثنين.",
            },
            aspect_ratio: "16:9",
            max_width: "extra_large",
          },
        },
        invitation,
      ],
    },
    {
      slug: "school-life",
      title: { en: "School life", ar: "الحياة المدرسية" },
      blocks: [
        {
          type: "text_with_two_images",
          data: {
            title: { en: "Afternoons are for making things", ar: "ما بعد الظهر وقت الإبداع" },
            content: {
              en: "<p>Every pupil paints, plays an instrument and stands on the stage at least once a year. Nobody auditions for the first part.</p><ul><li>Two orchestras and a choir</li><li>A studio that stays open at lunch</li><li>A play in each language, every spring</li></ul>",
              ar: "<p>كل طالب يرسم ويعزف ويقف على المسرح مرة في السنة على الأقل، ولا يُختبر أحد قبل دوره الأول.</p><ul><li>فرقتان موسيقيتان وجوقة</li><li>مرسم يبقى مفتوحًا وقت الغداء</li><li>مسرحية بكل لغة في كل ربيع</li></ul>",
            },
            image_1: pictures.art,
            image_1_caption: { en: "The art room", ar: "المرسم" },
            image_2: pictures.stage,
            image_2_caption: { en: "The spring play", ar: "مسرحية الربيع" },
            layout: "masonry",
            image_aspect: "3:4",
            image_size: "large",
            divider: "wave",
          },
        },
        {
          type: "carousel",
          data: {
            title: { en: "Out of doors, in all weathers", ar: "في الهواء الطلق، مهما كان الطقس" },
            images: [pictures.river, pictures.garden, pictures.track, pictures.night],
            height: "large",
            background: "tint",
          },
        },
      ],
    },
    {
      slug: "news",
      title: { en: "News", ar: "الأخبار" },
      blocks: [
        { type: "records", data: { collection: newsKey, date_field: "date", layout: "list", width: "narrow" } },
        { type: "calendar", data: { title: DATES_TITLE, calendar, view: "list", width: "narrow" } },
      ],
    },
    {
      slug: "admissions",
      title: { en: "Admissions", ar: "القبول" },
      blocks: [
        {
          type: "text_with_image",
          data: {
            title: { en: "Joining takes three steps", ar: "الانضمام في ثلاث خطوات" },
            content: {
              en: "<ol><li><strong>Visit us.</strong> Tours leave the front hall at 9:30 every Tuesday.</li><li><strong>Spend a day here.</strong> Your child joins a class, with a friend to show them round.</li><li><strong>Hear within a week.</strong> There is no entrance exam.</li></ol>",
              ar: "<ol><li><strong>زورونا.</strong> تنطلق الجولات من البهو في التاسعة والنصف كل ثلاثاء.</li><li><strong>اقضوا يومًا معنا.</strong> ينضم طفلكم إلى أحد الفصول مع رفيق يعرّفه بالمكان.</li><li><strong>يصلكم الرد خلال أسبوع.</strong> لا يوجد امتحان قبول.</li></ol>",
            },
            image: pictures.school,
            image_position: "start",
            image_width: "50",
            ctas: [
              {
                label: { en: "Write to the office", ar: "راسلوا الإدارة" },
                url: "mailto:office@example.com",
                icon: "mail",
              },
            ],
          },
        },
        {
          type: "faqs",
          data: { title: { en: "What families ask", ar: "أسئلة الأهالي" }, faqs: FAQS, background: "soft" },
        },
      ],
    },
  ];
}
