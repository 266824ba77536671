import sharp from "sharp";

export type Hair = "short" | "curly" | "long" | "bun" | "scarf" | "beard";

const SKINS = ["#f6d7bd", "#eabf9b", "#d6a173", "#b07a4f", "#7d5033"];
const HAIRS = ["#5b3a24", "#2a2021", "#8a5a2b", "#1d1a1f", "#3b2a22", "#b9b4b0", "#231c1a"];
const BACKDROPS = ["#fde7c3", "#d9ecf2", "#e3ecd4", "#f6dcdc", "#e4e0f4", "#d8efe6"];
const CLOTHES = ["#2f5d8a", "#b5523b", "#3d7a5f", "#6b4f9b", "#c58a2a", "#39424e", "#a84a6b"];

function pick(colours: string[], index: number): string {
  return colours[index % colours.length] ?? "";
}

const CROP =
  "M172 330C150 190 230 160 300 160S452 190 428 330C420 280 400 256 384 244C330 272 250 268 212 250C190 268 178 296 172 330Z";
const PARTING = "M168 350C150 200 230 166 300 166S450 200 432 350C400 310 350 282 322 232C290 286 214 308 168 350Z";

function curls(): string {
  const ring = Array.from({ length: 9 }, (_, index) => Math.PI * (0.97 + index * 0.1325));
  return ring
    .map(
      (angle) =>
        `<circle cx="${300 + 124 * Math.cos(angle)}" cy="${292 + 104 * Math.sin(angle)}" r="${angle > 3.3 && angle < 6.1 ? 56 : 38}"/>`,
    )
    .join("");
}

/** What lies behind the head, and what lies over it. */
const STYLES: Record<Hair, [string, string]> = {
  short: ["", `<path d="${CROP}"/>`],
  beard: [
    "",
    `<path d="${CROP}"/><path d="M178 372C180 480 240 522 300 522S420 480 422 372C404 424 380 428 356 412C330 398 270 398 244 412C220 428 196 424 178 372Z"/>`,
  ],
  curly: ["", curls()],
  long: [
    '<path d="M146 330C140 200 220 156 300 156S460 200 454 330L472 570Q300 640 128 570Z"/>',
    `<path d="${PARTING}"/>`,
  ],
  bun: ['<circle cx="300" cy="146" r="58"/>', `<path d="${PARTING}"/>`],
  scarf: [
    "",
    '<path fill-rule="evenodd" d="M144 340C144 210 220 156 300 156S456 210 456 340C456 450 436 500 462 610Q300 730 138 610C164 500 144 450 144 340Z M300 232C240 244 190 290 188 360C190 440 240 496 300 496S410 440 412 360C410 290 360 244 300 232Z"/>',
  ],
};

/** An illustrated head and shoulders, in a passport photo's shape. `seed` chooses the colours. */
export function drawPortrait(seed: number, hair: Hair, tone: number): Promise<Buffer> {
  const skin = pick(SKINS, tone);
  const natural = pick(HAIRS, tone > 1 ? (seed % 2) * 2 + 1 : seed);
  const crown = hair === "scarf" ? pick(CLOTHES, seed + 3) : natural;
  const [behind, over] = STYLES[hair];
  const glasses = `<g fill="#fff" fill-opacity=".14" stroke="#2b2b33" stroke-width="6">
    <rect x="208" y="316" width="78" height="62" rx="26"/><rect x="314" y="316" width="78" height="62" rx="26"/><path d="M286 340Q300 330 314 340"/></g>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="800">
    <rect width="600" height="800" fill="${pick(BACKDROPS, seed)}"/>
    <circle cx="300" cy="370" r="262" fill="#fff" opacity=".4"/>
    <g fill="${crown}">${behind}</g>
    <path d="M40 800C44 650 130 590 244 566H356C470 590 556 650 560 800Z" fill="${pick(CLOTHES, seed)}"/>
    <path d="M250 460H350V572Q300 640 250 572Z" fill="${skin}"/>
    <path d="M250 460H350V508Q300 548 250 508Z" opacity=".13"/>
    <path d="M244 562Q300 646 356 562" fill="none" stroke="#fff" stroke-opacity=".85" stroke-width="16" stroke-linecap="round"/>
    <g fill="${skin}"><circle cx="176" cy="362" r="25"/><circle cx="424" cy="362" r="25"/><ellipse cx="300" cy="350" rx="125" ry="154"/></g>
    <g fill="#e2675a" opacity=".2"><circle cx="228" cy="398" r="24"/><circle cx="372" cy="398" r="24"/></g>
    <g fill="${crown}">${over}</g>
    <g fill="#261d1b"><ellipse cx="249" cy="348" rx="10" ry="12"/><ellipse cx="351" cy="348" rx="10" ry="12"/></g>
    <g fill="#fff"><circle cx="252" cy="344" r="3"/><circle cx="354" cy="344" r="3"/></g>
    <g fill="none" stroke-linecap="round">
      <path d="M226 314Q248 300 272 311M328 311Q352 300 374 314" stroke="${natural}" stroke-width="8"/>
      <path d="M286 390Q300 402 314 390" stroke="#000" stroke-opacity=".25" stroke-width="6"/>
    </g>
    <path d="M264 426Q300 436 336 426Q328 458 300 458T264 426Z" fill="#fff" stroke="#9c4a42" stroke-width="5" stroke-linejoin="round"/>
    ${seed % 4 === 1 ? glasses : ""}
  </svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 90 }).toBuffer();
}
