import type { Editor } from "@tiptap/core";

/** Text for the cursor. With `after`, the two go round what is selected, or else round `sample`. */
export interface Insertion {
  text: string;
  after?: string;
  sample?: string;
}

/** As text and not as HTML, so that a `<` in an attribute stays a character. */
export function insertIntoEditor(editor: Editor, { text, after, sample = "" }: Insertion): void {
  const { from, to, empty } = editor.state.selection;
  const chain = editor.chain().command(({ tr }) => {
    if (after === undefined) tr.insertText(text);
    else if (empty) tr.insertText(text + sample + after);
    else tr.insertText(after, tr.selection.$to.parent.inlineContent ? to : to - 1).insertText(text, Math.max(from, 1));
    return true;
  });
  const start = from + text.length;
  (after !== undefined && empty ? chain.setTextSelection({ from: start, to: start + sample.length }) : chain).run();
  editor.view.focus();
}

/** Gives the box's new value. */
export function insertIntoBox(box: HTMLTextAreaElement, { text, after, sample = "" }: Insertion): string {
  const { selectionStart: from, selectionEnd: to } = box;
  box.setRangeText(after === undefined ? text : text + (box.value.slice(from, to) || sample) + after, from, to, "end");
  box.focus();
  return box.value;
}
