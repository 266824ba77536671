import {
  arch,
  at,
  BLUE,
  chance,
  CLAY,
  cloud,
  CREAM,
  disc,
  GOLD,
  gradient,
  INK,
  LEAF,
  LIME,
  line,
  pick,
  poplar,
  rect,
  ROSE,
  SAND,
  shape,
  SKY,
  stars,
  TEAL,
  times,
  tree,
  WOOD,
} from "./shapes";

function schoolhouse(x: number, y: number, scale: number): string {
  const pane = (left: number, top: number): string =>
    arch(left, top, 34, 58, GOLD) + line(`M${left + 17} ${top}v58M${left} ${top + 30}h34`, "#b5533b", 3);
  const wing = (left: number): string =>
    rect(left, -190, 380, 190, "#c65d43") +
    shape(`M${left - 16}-190l44-62h324l44 62z`, INK) +
    times(10, (index) => pane(left + 33 + (index % 5) * 70, index < 5 ? -170 : -88));
  const tower = [
    rect(-44, -420, 88, 130, CREAM),
    shape("M-60-420 0-510 60-420z", INK),
    disc(0, -374, 29, INK),
    disc(0, -374, 24, SAND),
    line("M0-390v16l12 8", INK, 4),
  ];
  const flag = [line("M0-508v-52", INK, 4), shape("M2-560l44 13-44 13z", GOLD)];
  const hall = [
    rect(-125, -240, 250, 240, CLAY),
    shape("M-150-238 0-335 150-238z", CREAM),
    disc(0, -272, 15, CLAY),
    times(3, (index) => pane(-87 + index * 70, -210)),
  ];
  return at(
    x,
    y,
    [
      wing(-500),
      wing(120),
      ...tower,
      ...flag,
      ...hall,
      arch(-46, -122, 92, 122, CREAM),
      arch(-34, -110, 68, 110, INK),
      rect(-520, -4, 1040, 12, SAND),
    ],
    scale,
  );
}

function boat(x: number, y: number, scale: number, colour: string): string {
  const sails = [
    shape("M8-30V-400C130-290 190-150 200-30z", CREAM),
    shape("M-10-30V-340C-80-250-140-130-160-30z", colour),
  ];
  return at(
    x,
    y,
    [
      ...sails,
      line("M0 0V-420", INK, 8),
      shape("M4-420l60 16-60 16z", colour),
      shape("M-190-6H220L160 60H-130z", INK),
      line("M-110 92H140M-50 124H80", "#ffffff80", 9),
    ],
    scale,
  );
}

/** Wide, and dark above, where a hero's words go. */
export function campus(): string {
  const woods = times(34, (index) =>
    disc(index * 74, 1125 + chance(index) * 40, 52 + chance(index + 9) * 34, "#1d5a57"),
  );
  return [
    gradient(2400, 1150, "#0c2f3b", "#124450", "#1b5c63", "#3d827c", "#f2c488"),
    stars(70, 2400, 560),
    disc(1900, 1000, 190, "#fbdc9a50") + disc(1900, 1000, 120, "#fde3a7"),
    shape("M0 960C240 860 480 900 760 1010S1300 980 1560 1030 2100 1060 2400 920V1350H0z", "#4c8a80"),
    shape("M0 1050C300 980 600 1040 900 1080S1900 1100 2400 1030V1350H0z", "#2f736b"),
    woods,
    shape("M0 1190C500 1150 1900 1150 2400 1190V1350H0z", "#3f8a63"),
    shape("M1172 1172h56C1240 1240 1330 1290 1400 1350H1040C1110 1290 1165 1240 1172 1172z", SAND),
    schoolhouse(1200, 1172, 0.66),
    poplar(810, 1190, 0.75, LEAF) +
      poplar(1590, 1190, 0.75, LEAF) +
      tree(690, 1205, 0.8, "#7fb371") +
      tree(1720, 1205, 0.85, GOLD),
    shape("M0 1230C260 1190 560 1260 820 1350H0zM2400 1220C2140 1190 1860 1260 1600 1350H2400z", "#256b55"),
    tree(170, 1290, 1.6, TEAL) +
      poplar(400, 1300, 1.15, CLAY) +
      tree(2250, 1285, 1.5, TEAL) +
      poplar(2060, 1300, 1.05, LEAF),
  ].join("");
}

export function school(): string {
  return [
    gradient(1600, 900, SKY, CREAM),
    disc(1290, 230, 100, GOLD) + cloud(300, 220, 1.3) + cloud(1180, 290, 0.9),
    shape("M0 720C300 600 560 700 800 740S1300 640 1600 680V1200H0z", "#a9cfb4"),
    rect(0, 900, 1600, 300, LIME),
    shape("M745 905H855C880 1020 1000 1120 1080 1200H560C640 1110 730 1020 745 905z", SAND),
    schoolhouse(800, 900, 1.2),
    tree(110, 1010, 1.7, TEAL) + poplar(1500, 1020, 1.6, LEAF) + poplar(1390, 1060, 1.1, GOLD),
    times(36, (index) =>
      disc(
        (index % 2 ? 1120 : 60) + chance(index) * 430,
        1090 + chance(index + 70) * 90,
        9,
        pick(index, [CREAM, CLAY, GOLD]),
      ),
    ),
  ].join("");
}

export function river(): string {
  return [
    gradient(1600, 700, ROSE, CREAM),
    disc(430, 470, 170, GOLD) + cloud(1220, 200, 1.2) + cloud(220, 190, 0.7),
    shape("M0 600C200 480 420 560 640 620S1200 420 1600 560V760H0z", "#7fb39a"),
    times(9, (index) => poplar(930 + index * 80, 700, 0.45 + chance(index) * 0.3, index % 2 ? TEAL : LEAF)),
    rect(0, 690, 1600, 510, "#5c9fb8") + shape("M0 960C400 900 900 1040 1600 950V1200H0z", BLUE),
    times(22, (index) =>
      line(`M${chance(index + 3) * 1500} ${730 + index * 21}h${60 + chance(index) * 90}`, "#ffffff50", 7),
    ),
    boat(330, 790, 0.62, TEAL) + boat(1330, 800, 0.55, GOLD) + boat(820, 930, 1.35, CLAY),
  ].join("");
}

export function track(): string {
  const lanes = times(
    5,
    (index) =>
      `<rect x="${130 + index * 42}" y="${170 + index * 42}" width="${1340 - index * 84}" height="${860 - index * 84}" rx="${430 - index * 42}" fill="none" stroke="${CREAM}" stroke-width="5"/>`,
  );
  return [
    rect(0, 0, 1600, 1200, LIME),
    rect(130, 170, 1340, 860, CLAY, 430) + rect(298, 338, 1004, 524, LEAF, 262) + lanes,
    times(4, (index) => rect(470 + index * 165, 410, 82, 380, "#ffffff18")),
    line(
      "M470 410H1130V790H470zM800 410V790M470 510h90v180h-90M1130 510h-90v180h90M800 535a65 65 0 1 0 .1 0M1000 862v168",
      CREAM,
      6,
    ),
    times(4, (index) =>
      at(620 + chance(index + 2) * 320, 883 + index * 42, [
        rect(-12, -19, 24, 38, [GOLD, BLUE, CREAM, TEAL][index] ?? INK, 12),
        disc(2, 0, 11, INK),
      ]),
    ),
    times(12, (index) => {
      const [x, y] = [
        (index % 2 ? 1380 : 20) + chance(index + 5) * 200,
        (index % 4 < 2 ? 0 : 1090) + chance(index + 30) * 110,
      ];
      return disc(x + 12, y + 14, 74, "#14343a20") + disc(x, y, 72, index % 3 ? TEAL : LEAF);
    }),
  ].join("");
}

export function garden(): string {
  const sunflower = (index: number): string => {
    const [x, y] = [210 + index * 235, 330 + chance(index + 4) * 260];
    const petals = times(14, (petal) =>
      at(
        0,
        0,
        [shape("M0-40C-30-80-16-118 0-138 16-118 30-80 0-40z", index % 3 === 1 ? CLAY : GOLD)],
        1,
        (petal * 360) / 14,
      ),
    );
    const leaves = [1, -1].map((side) =>
      at(
        x,
        y + 290 + side * 40,
        [shape("M0 0C-50-50-36-120 0-160 36-120 50-50 0 0z", side > 0 ? LEAF : TEAL)],
        1,
        side * 55,
      ),
    );
    return (
      line(`M${x} ${y}V980`, TEAL, 14) +
      leaves.join("") +
      at(x, y, [petals, disc(0, 0, 56, "#5b3a26"), disc(0, 0, 34, "#7a4d30")], 0.8 + chance(index) * 0.25)
    );
  };
  return [
    gradient(1600, 1000, SKY, CREAM),
    cloud(330, 140, 1) + cloud(1300, 130, 1.2),
    times(17, (index) => shape(`M${index * 98} 1000V720l38-44 38 44V1000z`, "#fff")),
    rect(0, 980, 1600, 220, LIME),
    times(6, sunflower),
    rect(90, 930, 1420, 170, WOOD, 14) + line("M100 987H1500M100 1044H1500", "#8a5230", 5),
    times(14, (index) => disc(150 + index * 100, 922, 34 + chance(index) * 16, index % 2 ? LEAF : TEAL)),
  ].join("");
}

export function night(): string {
  const points = [
    [230, 330],
    [380, 250],
    [520, 290],
    [640, 380],
    [620, 510],
    [790, 540],
    [850, 410],
  ] as const;
  const tube = [
    rect(-210, -34, 150, 68, GOLD, 8),
    rect(-80, -52, 330, 104, CREAM, 10),
    rect(230, -66, 60, 132, CLAY, 10),
    rect(-260, -16, 60, 32, CREAM, 6),
  ];
  return [
    gradient(1600, 1100, "#101f3c", "#1f4468", BLUE),
    stars(130, 1600, 900),
    line(`M${points.map((point) => point.join(" ")).join("L")}L640 380`, "#fbf3e270", 3) +
      points.map(([x, y]) => disc(x, y, 10, GOLD)).join(""),
    disc(1300, 270, 170, "#fbf3e215") +
      disc(1300, 270, 115, CREAM) +
      disc(1262, 240, 22, SAND) +
      disc(1336, 312, 30, SAND) +
      disc(1340, 222, 12, SAND),
    shape("M0 940C300 820 600 900 900 960S1400 860 1600 880V1200H0z", "#1b4a55"),
    times(5, (index) => poplar(90 + index * 95, 1080, 0.7 + chance(index) * 0.5, "#12393f")),
    shape("M0 1080C500 980 1100 980 1600 1070V1200H0z", "#0e2a30"),
    line("M960 800 840 1060M960 800l120 260M960 800v270", SAND, 16) +
      at(960, 750, tube, 0.95, -38) +
      disc(960, 785, 30, CLAY),
  ].join("");
}

export function crest(): string {
  const water = line("M58 160q17.5-16 35 0t35 0 35 0 35 0M84 192q14.5-14 29 0t29 0 29 0", CREAM, 11);
  return (
    shape("M24 16H232V130C232 190 186 228 128 250 70 228 24 190 24 130z", TEAL) +
    shape("M82 128a46 46 0 0 1 92 0z", GOLD) +
    line("M128 44v18M72 66l13 13M184 66l-13 13", GOLD, 10) +
    water
  );
}
