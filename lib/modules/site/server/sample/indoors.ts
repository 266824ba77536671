import {
  arch,
  at,
  BLUE,
  BRIGHTS,
  chance,
  CLAY,
  cloud,
  CREAM,
  disc,
  GOLD,
  INK,
  LEAF,
  LIME,
  line,
  pick,
  potPlant,
  rect,
  ROSE,
  SAND,
  shape,
  SKY,
  TEAL,
  times,
  WOOD,
} from "./shapes";

function shelf(left: number, floor: number, width: number, seed: number): string {
  let books = "";
  for (let [x, index] = [left, seed]; x < left + width - 56; index++) {
    const [thick, tall] = [28 + chance(index) * 26, 120 + chance(index + 40) * 56];
    books +=
      rect(x, floor - tall, thick, tall, pick(index + 7, [CLAY, GOLD, BLUE, ROSE, LIME, CREAM]), 4) +
      rect(x + 6, floor - tall + 22, thick - 12, 7, "#14343a40");
    x += thick + 4;
  }
  return books + rect(left - 20, floor, width + 30, 18, WOOD);
}

export function library(): string {
  const chair = [
    rect(-150, -360, 300, 280, CLAY, 70),
    rect(-200, -210, 80, 170, "#c2553a", 36),
    rect(120, -210, 80, 170, "#c2553a", 36),
    rect(-130, -130, 260, 90, "#e58468", 26),
    line("M-140-40l-14 44M140-40l14 44", INK, 16),
    at(0, -195, [rect(-62, -62, 124, 124, GOLD, 26)], 1, 8),
  ];
  return [
    rect(0, 0, 1600, 1200, SAND) + rect(0, 1020, 1600, 180, "#c98d5c"),
    rect(90, 130, 720, 890, INK, 10),
    times(4, (row) => shelf(125, 345 + row * 218, 660, row * 31)),
    arch(950, 130, 440, 560, CREAM) +
      arch(974, 154, 392, 512, SKY) +
      disc(1260, 330, 52, GOLD) +
      cloud(1090, 400, 0.55),
    shape("M974 600C1080 520 1240 620 1366 550V666H974z", LEAF) + line("M1170 160V666M980 450H1360", CREAM, 14),
    `<ellipse cx="1120" cy="1105" rx="380" ry="52" fill="${TEAL}"/>`,
    at(1120, 1095, chair) + potPlant(1470, 1090, 1.1),
  ].join("");
}

export function science(): string {
  const glass = "#ffffffb8";
  const flask = [
    shape("M-45-470H45V-320L190-50Q210 0 150 0H-150Q-210 0-190-50L-45-320z", glass),
    shape("M-104-190H104L176-50Q190-14 146-14H-146Q-190-14-176-50z", CLAY),
    rect(-62, -490, 124, 30, "#fff", 15),
  ];
  const bulb = [
    rect(-36, -430, 72, 200, glass),
    disc(0, -150, 150, glass),
    shape("M-134-150a134 134 0 0 0 268 0z", TEAL),
    rect(-50, -446, 100, 26, "#fff", 13),
  ];
  const tubes = times(
    4,
    (index) =>
      rect(index * 84, -330, 54, 300, glass, 27) +
      rect(index * 84 + 8, -240 + index * 34, 38, 202 - index * 34, [GOLD, BLUE, LIME, ROSE][index] ?? INK, 19),
  );
  const atom = times(3, (index) =>
    at(
      0,
      0,
      [`<ellipse rx="170" ry="62" fill="none" stroke="${CREAM}" stroke-width="8"/>`, disc(170, 0, 15, GOLD)],
      1,
      index * 120 + 30,
    ),
  );
  return [
    rect(0, 0, 1600, 1200, "#7db8bd") + disc(800, 700, 520, "#95c8cb"),
    at(1290, 290, [atom, disc(0, 0, 30, CLAY)]),
    line("M170 250l90-52 90 52v104l-90 52-90-52zM350 250l90-52M260 406v90", CREAM, 8) +
      disc(440, 198, 22, GOLD) +
      disc(260, 496, 22, CLAY),
    times(9, (index) =>
      disc(800 + (chance(index) - 0.5) * (60 + index * 22), 360 - index * 30, 10 + chance(index + 8) * 16, "#ffffffa0"),
    ),
    rect(0, 980, 1600, 220, INK) + rect(0, 960, 1600, 44, WOOD),
    at(800, 960, flask, 1.15) + at(370, 960, bulb, 0.9),
    at(1110, 960, [
      tubes,
      rect(-26, -270, 358, 22, WOOD, 8),
      rect(-26, -24, 358, 24, "#8a5230", 8),
      line("M-16-260V-10M322-260V-10", WOOD, 18),
    ]),
  ].join("");
}

export function music(): string {
  const note = (index: number): string =>
    at(200 + index * 200, 420 + Math.sin(index * 1.1 + 2.4) * 110, [
      `<ellipse rx="48" ry="36" transform="rotate(-20)" fill="${[GOLD, CREAM, ROSE][index % 3]}"/>`,
      line(`M40-10V-190${index % 2 ? "q70 30 60 110" : ""}`, [GOLD, CREAM, ROSE][index % 3] ?? GOLD, 13),
    ]);
  return [
    rect(0, 0, 1600, 1200, TEAL) + disc(1250, 260, 380, "#1e766a"),
    times(5, (index) =>
      line(
        `M-20 ${330 + index * 52}C400 ${130 + index * 52} 900 ${520 + index * 52} 1620 ${240 + index * 52}`,
        "#fbf3e250",
        5,
      ),
    ),
    times(7, note),
    rect(0, 720, 1600, 480, INK) + rect(0, 776, 1600, 16, CLAY),
    times(14, (index) =>
      rect(index * 114.5 + 2, 792, 108, 370, index === 4 || index === 6 || index === 8 ? GOLD : CREAM, 12),
    ),
    times(13, (index) => (index % 7 === 2 || index % 7 === 6 ? "" : rect(index * 114.5 + 80, 786, 66, 226, INK, 9))),
  ].join("");
}

export function art(): string {
  const canvas = [
    rect(-290, -230, 580, 460, "#fff", 8),
    rect(-262, -202, 524, 404, SKY),
    disc(130, -80, 76, GOLD),
    shape("M-262 202V70L-110-90 50 100 140 30 262 140V202z", TEAL),
    shape("M-262 202V160C-80 90 100 200 262 130V202z", CLAY),
  ];
  const palette = [
    shape(
      "M0-150C130-150 200-70 190 20 180 90 110 60 80 100 50 150 0 160-50 150-150 130-200 50-190-20-180-100-100-150 0-150z",
      CREAM,
    ),
    times(5, (index) =>
      disc(
        Math.cos(2.3 + index * 0.85) * 120,
        Math.sin(2.3 + index * 0.85) * 92,
        29,
        [CLAY, GOLD, LEAF, BLUE, INK][index] ?? INK,
      ),
    ),
    disc(60, 40, 24, ROSE),
  ];
  return [
    rect(0, 0, 1600, 1200, ROSE) + rect(0, 1040, 1600, 160, "#d99580"),
    line("M0 50Q800 210 1600 50", INK, 4) +
      times(12, (index) =>
        at(
          70 + index * 133,
          130 - (index - 5.5) ** 2 * 2.2,
          [shape("M-44 0H44L0 90z", BRIGHTS[index % 4] ?? INK)],
          1,
          (5.5 - index) * 1.8,
        ),
      ),
    line("M800 270 560 1100M800 270l240 830M800 270v790", WOOD, 26) +
      at(800, 570, canvas) +
      rect(470, 796, 660, 32, "#8a5230", 8),
    at(260, 560, palette, 0.9, -15) + potPlant(250, 1100, 0.85),
    times(4, (index) =>
      at(
        1340,
        1040,
        [
          line("M0 0V-330", index % 2 ? INK : WOOD, 14),
          shape("M-15-330C-24-370-6-392 0-410 6-392 24-370 15-330z", BRIGHTS[index] ?? INK),
        ],
        1,
        index * 11 - 16,
      ),
    ),
    rect(1260, 900, 160, 200, BLUE, 20) + rect(1260, 960, 160, 40, CREAM),
  ].join("");
}

export function stage(): string {
  const curtain =
    shape("M0 0H430C420 330 300 620 150 720 200 820 220 900 230 980H0z", "#b8432f") +
    line("M110 0C120 300 100 560 70 710M230 0C230 300 180 560 105 710M340 0C330 300 240 580 135 712", "#96321f", 12) +
    rect(0, 700, 170, 34, GOLD, 17);
  return [
    rect(0, 0, 1600, 1200, "#16283f") + rect(0, 900, 1600, 140, WOOD),
    shape("M760 0h80L1130 950H470z", "#fbf3e228") + `<ellipse cx="800" cy="955" rx="330" ry="44" fill="#f6d79a"/>`,
    times(
      6,
      (index) =>
        line(`M${500 + index * 120} 0V${260 + chance(index) * 200}`, "#fbf3e260", 3) +
        at(500 + index * 120, 290 + chance(index) * 200, [
          shape("M0-40 11-13 40-12 17 6 25 34 0 18-25 34-17 6-40-12-11-13z", GOLD),
        ]),
    ),
    at(800, 950, [
      rect(-150, -190, 300, 190, SAND),
      rect(-210, -280, 90, 280, CREAM),
      rect(120, -280, 90, 280, CREAM),
      shape("M-225-280l60-110 60 110zM105-280l60-110 60 110z", BLUE),
      arch(-48, -130, 96, 130, INK),
      times(3, (index) => rect(-100 + index * 78, -222, 44, 34, SAND)),
    ]),
    `${curtain}<g transform="translate(1600 0) scale(-1 1)">${curtain}</g>`,
    times(8, (index) => disc(100 + index * 200, 20, 125, CLAY)),
    rect(0, 1040, 1600, 160, "#0e1b2b") + times(9, (index) => rect(index * 180 + 5, 1090, 150, 160, "#7d2a1c", 50)),
  ].join("");
}
