import type { Hair } from "./portrait";

// Everyone here is invented.

export const DEPARTMENTS = [
  { name: "Sciences", building: "North wing" },
  { name: "Languages", building: "Old hall" },
  { name: "Arts", building: "Studio block" },
  { name: "Sport", building: "Pavilion" },
  { name: "Office", building: "Gatehouse" },
];

type Person = [name: string, mailbox: string, title: string, department: number, hair: Hair, tone: number];

export const PEOPLE: Person[] = [
  ["Amara Okonjo", "amara", "Head teacher", 4, "curly", 4],
  ["Mateo Quiñones", "mateo", "Physics teacher", 0, "beard", 2],
  ["ليلى حداد", "layla", "Arabic teacher", 1, "scarf", 2],
  ["Ingrid Sørlie", "ingrid", "Swimming coach", 3, "bun", 0],
  ["林志远", "zhiyuan", "Mathematics teacher", 0, "short", 1],
  ["अनन्या जोशी", "ananya", "Chemistry teacher", 0, "long", 3],
  ["Tomasz Wróbel", "tomasz", "Caretaker", 4, "beard", 0],
  ["נועה ברק", "noa", "Music teacher", 2, "curly", 1],
  ["Kwabena Asante", "kwabena", "Football coach", 3, "short", 4],
  ["Trần Thị Hạnh", "hanh", "School nurse", 4, "long", 1],
  ["Дарья Лебедева", "daria", "Russian teacher", 1, "bun", 0],
  ["สมชาย ใจดี", "somchai", "Laboratory technician", 0, "short", 2],
  ["Chloé Marchand", "chloe", "French teacher", 1, "long", 0],
  ["박서준", "seojun", "Computing teacher", 0, "short", 1],
  ["Ελένη Παππά", "eleni", "Drama teacher", 2, "curly", 1],
  ["يوسف النجار", "yusuf", "Bursar", 4, "beard", 2],
  ["Maeve O’Donnell", "maeve", "Librarian", 1, "bun", 0],
  ["Rafael Conceição", "rafael", "Athletics coach", 3, "curly", 3],
  ["Siti Rahmawati", "siti", "Biology teacher", 0, "scarf", 2],
  ["山田さくら", "sakura", "Ceramics teacher", 2, "long", 1],
  ["Jonas Müller-Lindqvist", "jonas", "German teacher", 1, "short", 0],
  ["Zanele Dlamini", "zanele", "Counsellor", 4, "bun", 4],
  ["Emre Yıldız", "emre", "Photography teacher", 2, "beard", 1],
  ["Alexandria Featherstonehaugh-Montgomery", "alexandria", "Director of admissions and outreach", 4, "long", 2],
];
