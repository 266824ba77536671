interface Size {
  width: number;
  height: number;
}

export interface Region extends Size {
  left: number;
  top: number;
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** A crop given in fractions, as whole pixels of the image. */
export function cropRegion(image: Size, crop: (Size & { x: number; y: number }) | null): Region {
  if (!crop) return { left: 0, top: 0, width: image.width, height: image.height };
  const width = clamp(Math.round(crop.width * image.width), 1, image.width);
  const height = clamp(Math.round(crop.height * image.height), 1, image.height);
  const left = clamp(Math.round(crop.x * image.width), 0, image.width - width);
  return { left, top: clamp(Math.round(crop.y * image.height), 0, image.height - height), width, height };
}

/** The largest part of the image with the box's shape, as nearly centred on the focal point as fits. */
export function coverRegion(image: Size, box: Size, focal: { x: number; y: number }): Region {
  const scale = Math.min(image.width / box.width, image.height / box.height);
  const [width, height] = [box.width * scale, box.height * scale];
  const left = clamp(focal.x * image.width - width / 2, 0, image.width - width);
  return { left, top: clamp(focal.y * image.height - height / 2, 0, image.height - height), width, height };
}
