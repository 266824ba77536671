import type { Catalogue } from "@/lib/core/messages";
import type { Hair } from "./portrait";

// Everyone here is invented.

export type SampleWord = keyof Catalogue["collections"]["sample"];

export const DEPARTMENTS: { name: SampleWord; building: SampleWord }[] = [
  { name: "sciences", building: "north_wing" },
  { name: "languages", building: "old_hall" },
  { name: "arts", building: "studio_block" },
  { name: "sport", building: "pavilion" },
  { name: "office", building: "gatehouse" },
];

type Person = [name: string, mailbox: string, title: SampleWord, department: number, hair: Hair, tone: number];

export const PEOPLE: Person[] = [
  ["Amara Okonjo", "amara", "head_teacher", 4, "curly", 4],
  ["Mateo Quiñones", "mateo", "physics_teacher", 0, "beard", 2],
  ["ليلى حداد", "layla", "arabic_teacher", 1, "scarf", 2],
  ["Ingrid Sørlie", "ingrid", "swimming_coach", 3, "bun", 0],
  ["林志远", "zhiyuan", "mathematics_teacher", 0, "short", 1],
  ["अनन्या जोशी", "ananya", "chemistry_teacher", 0, "long", 3],
  ["Tomasz Wróbel", "tomasz", "caretaker", 4, "beard", 0],
  ["נועה ברק", "noa", "music_teacher", 2, "curly", 1],
  ["Kwabena Asante", "kwabena", "football_coach", 3, "short", 4],
  ["Trần Thị Hạnh", "hanh", "school_nurse", 4, "long", 1],
  ["Дарья Лебедева", "daria", "russian_teacher", 1, "bun", 0],
  ["สมชาย ใจดี", "somchai", "laboratory_technician", 0, "short", 2],
  ["Chloé Marchand", "chloe", "french_teacher", 1, "long", 0],
  ["박서준", "seojun", "computing_teacher", 0, "short", 1],
  ["Ελένη Παππά", "eleni", "drama_teacher", 2, "curly", 1],
  ["يوسف النجار", "yusuf", "bursar", 4, "beard", 2],
  ["Maeve O’Donnell", "maeve", "librarian", 1, "bun", 0],
  ["Rafael Conceição", "rafael", "athletics_coach", 3, "curly", 3],
  ["Siti Rahmawati", "siti", "biology_teacher", 0, "scarf", 2],
  ["山田さくら", "sakura", "ceramics_teacher", 2, "long", 1],
  ["Jonas Müller-Lindqvist", "jonas", "german_teacher", 1, "short", 0],
  ["Zanele Dlamini", "zanele", "counsellor", 4, "bun", 4],
  ["Emre Yıldız", "emre", "photography_teacher", 2, "beard", 1],
  ["Alexandria Featherstonehaugh-Montgomery", "alexandria", "admissions_director", 4, "long", 2],
];
