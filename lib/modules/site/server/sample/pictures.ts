import sharp from "sharp";
import type { LocalisedText } from "@/lib/core/localised";
import type { FocalPoint } from "@/lib/modules/files/schema";
import { art, library, music, science, stage } from "./indoors";
import { campus, crest, garden, night, river, school, track } from "./outdoors";

export interface Picture {
  draw(): string;
  alt: LocalisedText;
  /** 1600 by 1200 unless given. */
  size?: [number, number];
  focal_point?: FocalPoint;
}

export const PICTURES = {
  crest: { draw: crest, size: [256, 256], alt: { en: "The school’s crest", ar: "شعار المدرسة" } },
  campus: {
    draw: campus,
    focal_point: { x: 0.5, y: 0.9 },
    size: [2400, 1350],
    alt: { en: "The school among trees at sunrise", ar: "المدرسة بين الأشجار عند الشروق" },
  },
  school: {
    draw: school,
    focal_point: { x: 0.5, y: 0.4 },
    alt: { en: "The main building and its clock tower", ar: "المبنى الرئيسي وبرج الساعة" },
  },
  library: { draw: library, alt: { en: "An armchair by the library’s window", ar: "مقعد بجوار نافذة المكتبة" } },
  science: {
    draw: science,
    alt: { en: "Flasks and test tubes in the laboratory", ar: "دوارق وأنابيب اختبار في المختبر" },
  },
  music: {
    draw: music,
    focal_point: { x: 0.5, y: 0.4 },
    alt: { en: "Notes rising from a piano", ar: "نغمات تتصاعد من البيانو" },
  },
  art: { draw: art, alt: { en: "A painting on an easel in the art room", ar: "لوحة على حامل في المرسم" } },
  stage: { draw: stage, alt: { en: "A castle on the school’s stage", ar: "قلعة على مسرح المدرسة" } },
  track: { draw: track, alt: { en: "The running track from above", ar: "مضمار الجري من الأعلى" } },
  garden: { draw: garden, alt: { en: "Sunflowers in the school garden", ar: "زهور دوّار الشمس في حديقة المدرسة" } },
  river: { draw: river, alt: { en: "Sailing boats on the river", ar: "قوارب شراعية في النهر" } },
  night: { draw: night, alt: { en: "A telescope under the stars", ar: "تلسكوب تحت النجوم" } },
} satisfies Record<string, Picture>;

export type PictureName = keyof typeof PICTURES;

/** The id of each picture's file. */
export type PictureIds = Record<PictureName, string>;

export async function drawPicture(name: PictureName): Promise<{ name: string; bytes: Buffer }> {
  const { draw, size: [width, height] = [1600, 1200] }: Picture = PICTURES[name];
  const image = sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${draw()}</svg>`),
  );
  if (name === "crest") return { name: `${name}.png`, bytes: await image.png().toBuffer() };
  return { name: `${name}.jpg`, bytes: await image.jpeg({ quality: 92, chromaSubsampling: "4:4:4" }).toBuffer() };
}
