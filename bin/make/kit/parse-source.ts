import { Project, type SourceFile } from "ts-morph";

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

/** A syntax tree of `text`. It replaces the last one that was made for the same `path`. */
export function parseSource(path: string, text: string): SourceFile {
  const last = project.getSourceFile(path);
  if (last) project.removeSourceFile(last);
  return project.createSourceFile(path, text, { overwrite: true });
}
