import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { format, getFileInfo, resolveConfig } from "prettier";
import { SetupError } from "@/lib/platform/env";

/** `null` stands for a file that is not there. */
export interface FileChange {
  path: string;
  before: string | null;
  after: string | null;
}

/** Changes to the project that stay in memory until every one of them is known to be possible. */
export class Draft {
  readonly #files = new Map<string, FileChange>();
  readonly #saved: FileChange[] = [];
  readonly root: string;

  constructor(root: string) {
    this.root = realpathSync(root);
  }

  read(path: string): string | null {
    return this.#file(path).after;
  }

  write(path: string, text: string | null): void {
    this.#file(path).after = text;
  }

  /** As `npm run format` would leave it. */
  async format(path: string, text: string): Promise<string> {
    const filepath = join(this.root, path);
    if (!(await getFileInfo(filepath)).inferredParser) return text;
    return format(text, { ...(await resolveConfig(filepath)), filepath });
  }

  changes(): FileChange[] {
    return [...this.#files.values()].filter(({ before, after }) => before !== after);
  }

  /** Writes everything, or puts back what it had written. */
  save(): void {
    const changed = this.changes().find(({ path, before }) => this.#get(path) !== before);
    if (changed) throw new SetupError(`${changed.path} changed a moment ago. Nothing was written; run this again.`);
    try {
      for (const change of this.changes()) {
        this.#put(change.path, change.after);
        this.#saved.push(change);
      }
    } catch (error) {
      this.undo();
      throw error;
    }
  }

  undo(): void {
    for (const { path, before } of this.#saved.splice(0).reverse()) this.#put(path, before);
  }

  #get(path: string): string | null {
    const file = this.#locate(path);
    return existsSync(file) ? readFileSync(file, "utf8") : null;
  }

  #put(path: string, text: string | null): void {
    const file = this.#locate(path);
    if (text !== null) {
      mkdirSync(dirname(file), { recursive: true });
      return writeFileSync(file, text);
    }
    rmSync(file, { force: true });
    for (let folder = dirname(file); readdirSync(folder).length === 0; folder = dirname(folder)) rmdirSync(folder);
  }

  #file(path: string): FileChange {
    let change = this.#files.get(path);
    if (!change) {
      const before = this.#get(path);
      this.#files.set(path, (change = { path, before, after: before }));
    }
    return change;
  }

  /** Follows links, since one of them may lead out of the project. */
  #locate(path: string): string {
    const file = resolve(this.root, path);
    let existing = file;
    while (!lstatSync(existing, { throwIfNoEntry: false })) existing = dirname(existing);
    if (!(realpathSync(existing) + sep).startsWith(this.root + sep)) {
      throw new SetupError(`${path} would be outside the project's folder.`);
    }
    return file;
  }
}
