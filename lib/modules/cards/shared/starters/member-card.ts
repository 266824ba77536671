import { CARD_SIZES } from "../design";
import { checkFields } from "./field-roles";
import { at, BLEED, decoration, line, nameLine, side, type Starter, WHITE, words } from "./parts";

const [WIDTH, HEIGHT] = CARD_SIZES.cr80;
const [NIGHT, GOLD, CREAM, MUTED] = ["#17161c", "#d9b56c", "#f7f2e7", "#5f594d"];

/** A dark club card that needs no photo. */
export const memberCard: Starter = (roles, locale) => {
  const { number } = roles;
  const caption = { size_pt: 5.5, weight: 600, letter_spacing: 0.2, color: GOLD } as const;
  const rings = [22, 36, 50, 64].map((size, index) =>
    decoration([78 - size / 2, 10 - size / 2, size, size], {
      shape: "ellipse",
      stroke: GOLD,
      opacity: 0.7 - index * 0.17,
    }),
  );
  const capitals = (text: string): string => text.toLocaleUpperCase(locale);
  return {
    width_mm: WIDTH,
    height_mm: HEIGHT,
    bleed_mm: BLEED,
    valid_days: 365,
    check_fields: checkFields(roles),
    sides: {
      front: side(NIGHT, [
        ...rings,
        decoration([74, 6, 8, 8], { shape: "ellipse", fill: GOLD }),
        line("{workspace.name}", [6, 5.5, 52, 7], { size_pt: 11, weight: 700, color: CREAM }),
        line(capitals(words("editor.starters.member_role", locale)), [6, 12.5, 40, 3], caption),
        nameLine(roles, [6, 31, 73.6, 9], { size_pt: 15, weight: 300, valign: "bottom", color: CREAM }),
        decoration([6, 41.5, 73.6, 1], { shape: "line", stroke: GOLD, stroke_width: 0.15 }),
        line(`{${number ?? "card.serial"}}`, [6, 44, 32, 4.5], { ...caption, size_pt: 8 }),
        line(`${words("cards.starter.valid_until", locale)} {card.expires}`, [40, 44, 39.6, 4.5], {
          size_pt: 6.5,
          align: "right",
          color: CREAM,
          show_if: "card.expires",
        }),
      ]),
      back: side(CREAM, [
        decoration([-BLEED, 5, WIDTH + 2 * BLEED, 9], { fill: NIGHT }),
        decoration([6, 20, 43, 10], { fill: WHITE, stroke: GOLD, stroke_width: 0.15, radius: 1 }),
        line(capitals(words("editor.starters.signature", locale)), [6, 30.5, 43, 3], {
          ...caption,
          size_pt: 4.8,
          color: MUTED,
        }),
        line(words("cards.starter.property", locale), [6, 37, 43, 11], {
          size_pt: 6.2,
          line_height: 1.4,
          valign: "bottom",
          color: MUTED,
        }),
        { type: "qr", text: "{card.url}", color: NIGHT, background: CREAM, ...at([53, 19, 30, 30]) },
      ]),
    },
  };
};
