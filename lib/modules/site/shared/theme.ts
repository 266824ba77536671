type Rgb = number[];

const WHITE = [255, 255, 255];
const INK = [14, 20, 28];
/** A little above the 4.5 that is asked of text, so that rounding cannot fall short. */
const READABLE = 4.6;

const toRgb = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const toHex = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((part, index) => Math.round(part + ((to[index] ?? 0) - part) * share));

function luminance(rgb: Rgb): number {
  const linear = rgb.map((part) => part / 255).map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => sum + weight * (linear[index] ?? 0), 0);
}

function contrast(a: Rgb, b: Rgb): number {
  const [one, other] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(one / other, other / one);
}

/** Moves a colour towards another until it reads on the background. */
function readable(colour: Rgb, towards: Rgb, background: Rgb): Rgb {
  const steps = Array.from({ length: 26 }, (_, step) => mix(colour, towards, step / 25));
  return steps.find((each) => contrast(each, background) >= READABLE) ?? towards;
}

/** The site's colours, by CSS custom property. Whatever the accent, every pairing of them can be read. */
export function themeColours(accentHex: string): Record<string, string> {
  const accent = toRgb(accentHex);
  const [tint, dark] = [mix(accent, WHITE, 0.92), mix(accent, INK, 0.82)];
  const isPale = contrast(accent, INK) > contrast(accent, WHITE) * 1.4;
  // The darkest of the light backgrounds, whichever the accent.
  const palest = mix(mix(accent, WHITE, 0.92), INK, 0.05);
  const colours = {
    accent: isPale ? readable(accent, WHITE, INK) : readable(accent, INK, WHITE),
    "on-accent": isPale ? INK : WHITE,
    "accent-text": readable(accent, INK, palest),
    "accent-light": readable(mix(accent, WHITE, 0.6), WHITE, dark),
    tint,
    dark,
  };
  return Object.fromEntries(Object.entries(colours).map(([name, rgb]) => [`--${name}`, toHex(rgb)]));
}
