import "./prose.css";
import { useRouter } from "next/navigation";
import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { CopyButton } from "@/components/ui/copy";

interface CodeBlock {
  frame: Element;
  code: string;
}

/** A page's sanitised HTML, with a copy button on each block of code. Give it the HTML as its key. */
export function Prose({ html }: { html: string }): ReactNode {
  const router = useRouter();
  const body = useRef<HTMLDivElement>(null);
  const [blocks, setBlocks] = useState<CodeBlock[]>([]);
  // A new object would have React write the HTML again, over the buttons.
  const content = useMemo(() => ({ __html: html }), [html]);

  useEffect(() => {
    const frames = [...(body.current?.querySelectorAll("[data-code]") ?? [])];
    setBlocks(
      frames.map((frame) => ({ frame, code: frame.querySelector("pre")?.textContent.replace(/\n$/, "") ?? "" })),
    );
    // The page streams in after the browser has looked for the address's heading.
    const headings = [...(body.current?.querySelectorAll("[id]") ?? [])];
    headings.find(({ id }) => `#${encodeURIComponent(id)}` === location.hash)?.scrollIntoView();
  }, []);

  function follow(event: MouseEvent): void {
    const path = (event.target as Element).closest("a")?.getAttribute("href");
    if (!path?.startsWith("/admin/") || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    router.push(path);
  }

  return (
    <>
      <div ref={body} className="handbook-prose" onClick={follow} dangerouslySetInnerHTML={content} />
      {blocks.map(({ frame, code }, index) => createPortal(<CopyButton value={code} />, frame, index))}
    </>
  );
}
