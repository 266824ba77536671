"use client";

import { Upload } from "lucide-react";
import { type ComponentProps, type ReactNode, useRef } from "react";
import { Button } from "@/components/ui/button";

interface UploadButtonProps extends Omit<ComponentProps<typeof Button>, "onClick"> {
  accept?: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
}

/** Opens the device's file picker. `id` goes on the hidden input, so that a field's label opens it too. */
export function UploadButton({ id, accept, multiple, onFiles, ...button }: UploadButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={input}
        type="file"
        hidden
        {...{ id, accept, multiple }}
        disabled={button.disabled}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Or choosing the same file again would do nothing.
          target.value = "";
        }}
      />
      <Button size="sm" icon={<Upload aria-hidden />} {...button} onClick={() => input.current?.click()} />
    </>
  );
}
