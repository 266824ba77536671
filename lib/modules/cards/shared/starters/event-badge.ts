import { CARD_SIZES } from "../design";
import { checkFields } from "./field-roles";
import { at, BLEED, decoration, fieldLine, line, nameLine, side, type Starter, WHITE, words } from "./parts";

const [HEIGHT, WIDTH] = CARD_SIZES.a6;
const [INK, MUTED, PLUM, CORAL, SUN] = ["#1b1333", "#625b78", "#3a1d8a", "#ff6b57", "#ffc53d"];
const ACROSS = WIDTH + 2 * BLEED;

/** A6, with a name that reads across a room. The top stays clear for the lanyard's slot. */
export const eventBadge: Starter = (roles, locale) => {
  const { title, group } = roles;
  const header = [
    decoration([-BLEED, -BLEED, ACROSS, 46 + BLEED], { fill: PLUM }),
    decoration([72, -16, 48, 48], { shape: "ellipse", fill: CORAL }),
    decoration([86, 22, 14, 14], { shape: "ellipse", fill: SUN }),
    line("{workspace.name}", [9, 19, 62, 20], {
      size_pt: 19,
      weight: 800,
      line_height: 1.1,
      valign: "bottom",
      color: WHITE,
    }),
  ];
  const guest = words("editor.starters.guest", locale);
  return {
    width_mm: WIDTH,
    height_mm: HEIGHT,
    bleed_mm: BLEED,
    safe_mm: 5,
    check_fields: checkFields(roles),
    sides: {
      front: side(WHITE, [
        ...header,
        nameLine(roles, [9, 55, 87, 32], { size_pt: 34, weight: 800, line_height: 1.1, color: INK }),
        fieldLine(title, [9, 91, 56, 15], { size_pt: 15, weight: 500, valign: "top", color: MUTED }),
        { type: "qr", text: "{card.url}", color: INK, ...at([69, 91, 30, 30]) },
        decoration([-BLEED, 126, ACROSS, 22 + BLEED], { fill: SUN }),
        line(group ? `{${group}|default:${guest}|upper}` : guest.toLocaleUpperCase(locale), [9, 130, 87, 13], {
          size_pt: 18,
          weight: 800,
          letter_spacing: 0.12,
          align: "center",
          color: INK,
        }),
      ]),
      back: side(WHITE, [
        ...header,
        nameLine(roles, [9, 55, 87, 12], { size_pt: 18, weight: 700, align: "center", color: INK }),
        { type: "qr", text: "{card.url}", color: INK, ...at([29.5, 70, 46, 46]) },
        line(words("editor.starters.welcome", locale), [15, 120, 75, 14], {
          size_pt: 11,
          align: "center",
          color: MUTED,
        }),
        decoration([-BLEED, 142, ACROSS, 6 + BLEED], { fill: SUN }),
      ]),
    },
  };
};
