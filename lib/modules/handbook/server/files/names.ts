const ORDER = /^(\d+)[-_. ]+(?=.)/;
const collator = new Intl.Collator("en", { numeric: true });

function bare(name: string): string {
  return name.replace(/\.md$/i, "").replace(ORDER, "");
}

/** What a file or folder is called in every language: `02-records/04-importing.md` is `records/importing`. */
export function keyOf(file: string): string {
  const names = file.split("/").filter((name) => name !== ".");
  return names
    .map((name) =>
      bare(name)
        .normalize()
        .toLowerCase()
        .replace(/[\s?#%]+/g, "-"),
    )
    .join("/");
}

export function pathOf(file: string): string {
  return `/handbook/${keyOf(file)}`;
}

/** The title of something that was given none: `03-site_panel` is "Site panel". */
export function titleFrom(file: string): string {
  const words = bare(file.split("/").at(-1) ?? "").replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** By number, so that 10 follows 9, and then by name. */
export function compareFiles(a: string, b: string): number {
  const [ours, theirs] = [a.split("/"), b.split("/")];
  const at = ours.findIndex((name, index) => name !== theirs[index]);
  return collator.compare(ours[at] ?? "", theirs[at] ?? "");
}
