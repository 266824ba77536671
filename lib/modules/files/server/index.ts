import type { ServerModule } from "@/lib/platform/server-module";
import { createFile } from "./create-file";
import { deleteFile } from "./delete-file";
import { deleteFiles } from "./delete-files";
import { exportFiles, fileOptions, listFiles } from "./list-files";
import { fetchImageJob } from "./fetch-image";
import { getFile } from "./get-file";
import { getFileContent } from "./get-file-content";
import { clearHeldBack } from "./held-back";
import { updateFile } from "./update-file";

export { createFile, deleteFile, deleteFiles, getFile, getFileContent, listFiles, updateFile };
export { fetchImages } from "./fetch-image";
export { inspectImage } from "./inspect-image";
export { type Rendition, renderImage, renditionSize, renditionTag } from "./render-image";
export { keepRowImages, releaseRowImages } from "./row-images";
export { checksumOf, type NewFile, saveFiles, storeFile, storeImage } from "./store-file";
export {
  originalKey,
  findFiles,
  findVisibleFiles,
  isHeldBackBy,
  maySee,
  readOriginal,
  renameFiles,
  requireFile,
  type StoredFile,
  streamOriginal,
} from "./stored-file";
export {
  addFileUses,
  BORROWED,
  deleteUnusedFiles,
  eraseFiles,
  filesInUse,
  type FileUse,
  removeFileUses,
  setFileAudience,
  setFileUses,
} from "./uses";

export const filesModule: ServerModule = {
  operations: [
    listFiles,
    fileOptions,
    exportFiles,
    createFile,
    getFile,
    getFileContent,
    updateFile,
    deleteFile,
    deleteFiles,
  ],
  jobs: [fetchImageJob],
  schedules: [clearHeldBack],
};
