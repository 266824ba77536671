/** The colours and small figures that the sample's pictures are drawn from. */
export const INK = "#14343a";
export const TEAL = "#17665c";
export const LEAF = "#4f9a6b";
export const LIME = "#9cc47a";
export const SKY = "#bfe0e2";
export const BLUE = "#3f7fa6";
export const CREAM = "#fbf3e2";
export const SAND = "#f0dcb4";
export const GOLD = "#f0b23f";
export const CLAY = "#d9684a";
export const ROSE = "#f2b8a2";
export const WOOD = "#a9683f";

export const BRIGHTS = [CLAY, GOLD, TEAL, BLUE, ROSE, LIME, INK];

export function rect(x: number, y: number, width: number, height: number, fill: string, radius = 0): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
}

export function disc(x: number, y: number, radius: number, fill: string): string {
  return `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;
}

export function shape(outline: string, fill: string): string {
  return `<path d="${outline}" fill="${fill}"/>`;
}

export function line(outline: string, colour: string, width: number): string {
  return `<path d="${outline}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
}

/** Moves, scales and turns what was drawn around the origin. */
export function at(x: number, y: number, parts: string[], scale = 1, degrees = 0): string {
  return `<g transform="translate(${x} ${y}) rotate(${degrees}) scale(${scale})">${parts.join("")}</g>`;
}

export function times(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join("");
}

/** Between 0 and 1, and the same for the same seed, so that every workspace gets the same pictures. */
export function chance(seed: number): number {
  return Math.abs(Math.sin(seed * 127.1 + 3.7) * 43758.5453) % 1;
}

export function pick(seed: number, colours = BRIGHTS): string {
  return colours[Math.floor(chance(seed) * colours.length)] ?? INK;
}

export function gradient(width: number, height: number, ...colours: string[]): string {
  const stops = colours.map(
    (colour, index) => `<stop offset="${index / (colours.length - 1)}" stop-color="${colour}"/>`,
  );
  return `<linearGradient id="sky" x2="0" y2="1">${stops.join("")}</linearGradient>${rect(0, 0, width, height, "url(#sky)")}`;
}

export function arch(x: number, y: number, width: number, height: number, fill: string): string {
  return shape(`M${x} ${y + height}V${y + width / 2}a${width / 2} ${width / 2} 0 0 1 ${width} 0V${y + height}z`, fill);
}

export function tree(x: number, y: number, scale: number, colour: string): string {
  const crown = [disc(0, -190, 80, colour), disc(-52, -128, 62, colour), disc(54, -132, 66, colour)];
  return at(x, y, [...crown, line("M0 0V-170M0-80l-36-40M0-110l34-36", INK, 9)], scale);
}

export function poplar(x: number, y: number, scale: number, colour: string): string {
  return at(x, y, [shape("M0-300C70-200 62-40 0-40S-70-200 0-300z", colour), line("M0 0V-180", INK, 8)], scale);
}

export function cloud(x: number, y: number, scale: number, colour = "#fff"): string {
  return at(x, y, [rect(-150, 0, 300, 64, colour, 32), disc(-40, 0, 58, colour), disc(42, 10, 44, colour)], scale);
}

export function potPlant(x: number, y: number, scale: number): string {
  const leaves = times(7, (index) =>
    at(
      0,
      -110,
      [shape("M0 0C-50-90-30-200 0-260 30-200 50-90 0 0z", index % 2 ? TEAL : LEAF)],
      1 - Math.abs(index - 3) * 0.09,
      (index - 3) * 21,
    ),
  );
  return at(x, y, [leaves, shape("M-70-120H70L52 0H-52z", CLAY), rect(-80, -136, 160, 30, "#c2553a", 8)], scale);
}

export function stars(count: number, width: number, height: number): string {
  return times(count, (index) =>
    disc(chance(index) * width, chance(index + 500) * height, 1.5 + chance(index + 900) * 2.5, "#fbf3e2b0"),
  );
}
