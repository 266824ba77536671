"use client";

import "react-image-crop/dist/ReactCrop.css";
import { useTranslations } from "next-intl";
import { type MouseEvent, type ReactNode, useState } from "react";
import ReactCrop from "react-image-crop";
import { useWorkspace } from "@/components/admin/workspace";
import { Segmented } from "@/components/ui/radio-group";
import { Slider } from "@/components/ui/slider";
import { coverRegion, type Crop, type FileInfo, fileUrl, type FocalPoint } from "@/lib/modules/files/schema";

export interface Framing {
  crop: Crop | null;
  focal_point: FocalPoint;
}

const WHOLE: Crop = { x: 0, y: 0, width: 1, height: 1 };
const SHAPES = { whole: undefined, free: undefined, portrait: 3 / 4, square: 1 };
type Shape = keyof typeof SHAPES;

const STAGE_HEIGHT = 320;

function scaled({ x, y, width, height }: Crop, factor: number): Crop {
  const scale = (value: number): number => Math.max(0, Math.min(value * factor, Math.max(factor, 1)));
  return { x: scale(x), y: scale(y), width: scale(width), height: scale(height) };
}

interface CropEditorProps {
  file: FileInfo;
  value: Framing;
  onChange(value: Partial<Framing>): void;
}

export function CropEditor({ file, value: { crop, focal_point }, onChange }: CropEditorProps): ReactNode {
  const t = useTranslations("files.editor");
  const { workspace } = useWorkspace();
  const [tool, setTool] = useState<"crop" | "focal">("crop");
  const [shape, setShape] = useState<Shape>(crop ? "free" : "whole");
  const image = { width: file.original_width ?? 1, height: file.original_height ?? 1 };
  const src = `${fileUrl(workspace.slug, file.id, "medium")}&uncropped=true`;
  const shown = crop ?? WHOLE;
  const fitted = (ratio: number) => ({ width: `min(100%, ${STAGE_HEIGHT * ratio}px)`, aspectRatio: ratio });

  function chooseShape(next: Shape): void {
    setShape(next);
    const ratio = SHAPES[next];
    if (!ratio) return onChange({ crop: next === "whole" ? null : shown });
    const { left, top, width, height } = coverRegion(image, { width: ratio, height: 1 }, { x: 0.5, y: 0.5 });
    onChange({
      crop: { x: left / image.width, y: top / image.height, width: width / image.width, height: height / image.height },
    });
  }

  function point({ currentTarget, clientX, clientY }: MouseEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const { x, y } = scaled({ ...WHOLE, x: (clientX - box.left) / box.width, y: (clientY - box.top) / box.height }, 1);
    onChange({ focal_point: { x, y } });
  }

  return (
    <div className="flex min-w-0 flex-col gap-3">
      <Segmented
        label={file.name}
        options={(["crop", "focal"] as const).map((value) => ({ value, label: t(value) }))}
        value={tool}
        onValueChange={(next: typeof tool) => setTool(next)}
      />
      {/* An image is never mirrored, so neither are positions in it. */}
      <div
        dir="ltr"
        className="flex items-center justify-center rounded-lg bg-subtle p-3"
        style={{ height: STAGE_HEIGHT + 24 }}
      >
        {tool === "crop" ? (
          <ReactCrop
            style={fitted(image.width / image.height)}
            crop={crop ? { unit: "%", ...scaled(crop, 100) } : undefined}
            aspect={SHAPES[shape]}
            keepSelection={false}
            minWidth={16}
            minHeight={16}
            onChange={(_pixels, percent) => {
              if (shape === "whole") setShape("free");
              onChange({ crop: scaled(percent, 0.01) });
            }}
            onComplete={({ width, height }) => !(width && height) && chooseShape("whole")}
          >
            <img src={src} alt="" className="w-full" style={{ aspectRatio: image.width / image.height }} />
          </ReactCrop>
        ) : (
          <div
            onClick={point}
            className="relative cursor-crosshair overflow-hidden"
            style={fitted((image.width * shown.width) / (image.height * shown.height))}
          >
            <img
              src={src}
              alt=""
              draggable={false}
              className="absolute max-w-none"
              style={{ width: `${100 / shown.width}%`, translate: `${-100 * shown.x}% ${-100 * shown.y}%` }}
            />
            <span
              className="absolute size-6 -translate-1/2 rounded-full border-2 border-paper bg-accent/60 ring-1 ring-ink/50"
              style={{ left: `${focal_point.x * 100}%`, top: `${focal_point.y * 100}%` }}
            />
          </div>
        )}
      </div>
      {tool === "crop" ? (
        <Segmented
          label={t("shape")}
          options={(Object.keys(SHAPES) as Shape[]).map((value) => ({ value, label: t(value) }))}
          value={shape}
          onValueChange={chooseShape}
        />
      ) : (
        <div dir="ltr" className="flex h-control items-center gap-4">
          {(["x", "y"] as const).map((axis) => (
            <Slider
              key={axis}
              aria-label={t(axis === "x" ? "across" : "down")}
              value={Math.round(focal_point[axis] * 100)}
              onValueChange={(percent) => onChange({ focal_point: { ...focal_point, [axis]: percent / 100 } })}
            />
          ))}
        </div>
      )}
      <p className="text-xs text-muted">{t(`${tool}_hint`)}</p>
    </div>
  );
}
