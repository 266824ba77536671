import { type ClipboardEvent, type DragEvent, type HTMLAttributes, useState } from "react";

type Handlers = Pick<HTMLAttributes<HTMLElement>, "onDragOver" | "onDragLeave" | "onDrop" | "onPaste">;

/** Lets an element take dropped and pasted files. An image dragged from another page arrives as its link. */
export function useDroppedFiles(
  onFiles: (files: File[]) => void,
  onLink: (url: string) => void,
): { over: boolean; handlers: Handlers } {
  const [over, setOver] = useState(false);

  // React passes up events from dialogs, which are not inside the element on the page.
  const isOwn = (event: DragEvent | ClipboardEvent): boolean => event.currentTarget.contains(event.target as Node);

  function take(event: DragEvent | ClipboardEvent, data: DataTransfer): void {
    if (!isOwn(event)) return;
    const link = (data.getData("text/uri-list") || data.getData("text/plain")).trim();
    const isLink = /^https?:\/\/\S+$/i.test(link) && !(event.target instanceof HTMLInputElement);
    if (!data.files.length && !isLink) return;
    event.preventDefault();
    if (data.files.length) onFiles([...data.files]);
    else onLink(link);
  }

  const handlers: Handlers = {
    onDragOver(event) {
      if (!isOwn(event)) return;
      event.preventDefault();
      setOver(true);
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      setOver(false);
      take(event, event.dataTransfer);
    },
    onPaste: (event) => take(event, event.clipboardData),
  };
  return { over, handlers };
}
