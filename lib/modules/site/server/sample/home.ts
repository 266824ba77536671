import type { PageInput } from "../../schema";
import type { PictureIds } from "./pictures";

const icon = "arrow";
const onward = { style: "alternate", icon };
const visit = { label: { en: "Book a visit", ar: "احجز زيارة" }, url: "/admissions" };

export const invitation = {
  type: "text",
  data: {
    title: { en: "Come and see us on an ordinary day", ar: "زورونا في يوم دراسي عادي" },
    content: {
      en: "<p>Our pupils lead a tour every Tuesday morning. Bring your child, and your questions.</p>",
      ar: "<p>يقود طلابنا جولة صباح كل ثلاثاء. أحضروا أطفالكم وأسئلتكم.</p>",
    },
    ctas: [visit],
    text_alignment: "center",
    background: "accent",
  },
};

export function homePage(pictures: PictureIds, newsKey: string): PageInput {
  return {
    slug: "home",
    title: { en: "Home", ar: "الرئيسية" },
    seo: {
      title: {
        en: "Alder Bank School: a small school with room to grow",
        ar: "مدرسة ألدر بانك: مدرسة صغيرة تتّسع لكل طموح",
      },
      description: {
        en: "A day school for ages 4 to 16, on twelve acres beside the river. Small classes, lessons in English and Arabic, and an afternoon outdoors every single week.",
        ar: "مدرسة نهارية للأعمار من 4 إلى 16 سنة على ضفة النهر. فصول صغيرة، ودروس بالعربية والإنجليزية، ووقت في الهواء الطلق كل أسبوع.",
      },
    },
    blocks: [
      {
        type: "hero",
        data: {
          headline: { en: "A small school with room to grow", ar: "مدرسة صغيرة تتّسع لكل طموح" },
          subheadline: {
            en: "Ages 4 to 16, on twelve acres beside the river.",
            ar: "للأعمار من 4 إلى 16 سنة، على ضفة النهر.",
          },
          background_image: pictures.campus,
          ctas: [
            visit,
            { label: { en: "Life at school", ar: "الحياة المدرسية" }, url: "/school-life", style: "secondary" },
          ],
          height: "large",
          content_position: "top",
          overlay_opacity: "0",
          divider: "curve",
        },
      },
      {
        type: "text_with_image",
        data: {
          title: { en: "Every child is known here", ar: "هنا نعرف كل طفل باسمه" },
          content: {
            en: "<p>With eighteen pupils to a class, a teacher notices who has just fallen for astronomy, and who needs fractions explained one more way.</p><p>We teach in English and Arabic from the first year. Mornings are for reading, writing and mathematics. Afternoons are for finding out what they are for.</p>",
            ar: "<p>في فصل من ثمانية عشر طالبًا، يلاحظ المعلم من بدأ يعشق علم الفلك، ومن يحتاج إلى شرح الكسور بطريقة أخرى.</p><p>ندرّس بالعربية والإنجليزية منذ السنة الأولى. الصباح للقراءة والكتابة والرياضيات، وما بعد الظهر لاكتشاف فائدتها.</p>",
          },
          image: pictures.library,
          image_width: "50",
          ctas: [{ label: { en: "About the school", ar: "عن المدرسة" }, url: "/about", ...onward }],
        },
      },
      {
        type: "text",
        data: {
          title: { en: "Three schools in one", ar: "ثلاث مراحل في مدرسة واحدة" },
          content: {
            en: "<h3>Early years, 4 to 7</h3><p>Stories, songs and muddy boots. Children learn to read in two languages, and to take turns in both.</p><h3>Middle school, 8 to 11</h3><p>A first instrument, a first experiment and a plot in the garden, with one teacher who sees the whole picture.</p><h3>Upper school, 12 to 16</h3><p>Specialist teachers, real laboratories and a year-long project of each pupil’s own choosing.</p>",
            ar: "<h3>السنوات الأولى، من 4 إلى 7</h3><p>قصص وأناشيد وأحذية ملطخة بالطين. يتعلم الأطفال القراءة بلغتين، وانتظار دورهم بهما معًا.</p><h3>المرحلة الوسطى، من 8 إلى 11</h3><p>أول آلة موسيقية وأول تجربة وحوض في الحديقة، مع معلم واحد يرى الصورة كاملة.</p><h3>المرحلة العليا، من 12 إلى 16</h3><p>معلمون متخصصون ومختبرات حقيقية ومشروع يمتد عامًا كاملًا يختاره كل طالب بنفسه.</p>",
          },
          columns: "3",
          background: "tint",
        },
      },
      {
        type: "gallery",
        data: {
          title: { en: "A week at Alder Bank", ar: "أسبوع في ألدر بانك" },
          images: [pictures.music, pictures.science, pictures.track, pictures.art, pictures.river],
        },
      },
      {
        type: "records",
        data: {
          title: { en: "Latest news", ar: "آخر الأخبار" },
          collection: newsKey,
          date_field: "date",
          per_page: "3",
          paged: false,
          ctas: [{ label: { en: "All news", ar: "كل الأخبار" }, url: "/news", ...onward }],
          background: "soft",
          divider: "waves",
        },
      },
      invitation,
    ],
  };
}
