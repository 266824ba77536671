import { posix } from "node:path";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { MEGABYTE } from "../../shared/limits";
import { unreadable } from "./source";
import { type NumberReader, readNumberFormats } from "./xlsx-formats";
import { readSharedStrings } from "./xlsx-strings";
import { readXml } from "./xlsx-xml";
import type { ZipArchive, ZipEntry } from "./zip-archive";

export interface Sheet {
  name: string;
  hidden: boolean;
  entry: ZipEntry;
}

export interface Workbook {
  sheets: Sheet[];
  sharedString(index: number): string;
  numberReaders: NumberReader[];
}

const MAX_UNPACKED_MEGABYTES = 1024;

type Find = (path: string) => ZipEntry | undefined;

async function relationshipsOf(part: string, find: Find): Promise<{ id: string; type: string; entry?: ZipEntry }[]> {
  const folder = posix.dirname(part);
  const found: { id: string; type: string; entry?: ZipEntry }[] = [];
  await readXml(find(posix.join(folder, "_rels", `${posix.basename(part)}.rels`)), {
    open(name, { Id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      found.push({ id: Id, type: posix.basename(Type), entry: find(posix.resolve("/", folder, Target).slice(1)) });
    },
  });
  return found;
}

export async function readWorkbook({ entries }: ZipArchive): Promise<Workbook> {
  const byPath = new Map(entries.map((entry) => [entry.name.toLowerCase().replace(/^\//, ""), entry]));
  const find: Find = (path) => byPath.get(path.toLowerCase());
  const main =
    (await relationshipsOf("", find)).find(({ type }) => type === "officeDocument")?.entry ?? find("xl/workbook.xml");
  if (!main || !/workbook\d*\.xml$/i.test(main.name)) {
    throw unreadable(
      main || find("content.xml") || find("index/document.iwa")
        ? "imports.read.other_document"
        : "imports.read.zip_not_table",
    );
  }
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_MEGABYTES * MEGABYTE) {
    throw invalidField(
      "file",
      msg("imports.read.workbook_too_large", { megabytes: MAX_UNPACKED_MEGABYTES }),
      "too_large",
    );
  }

  const related = await relationshipsOf(main.name, find);
  const sheets: Sheet[] = [];
  let date1904 = false;
  await readXml(main, {
    open(name, attributes) {
      if (name === "workbookPr" && ["1", "true"].includes(attributes.date1904 ?? "")) date1904 = true;
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const entry = related.find((other) => other.id === id && other.type === "worksheet")?.entry;
      if (entry) sheets.push({ name: attributes.name ?? "", hidden: /hidden/i.test(attributes.state ?? ""), entry });
    },
  });
  if (!sheets.length) throw unreadable("imports.read.damaged_workbook");

  const part = (type: string): ZipEntry | undefined =>
    related.find((other) => other.type === type)?.entry ?? find(`xl/${type}.xml`);
  return {
    sheets,
    sharedString: await readSharedStrings(part("sharedStrings")),
    numberReaders: await readNumberFormats(part("styles"), date1904),
  };
}
