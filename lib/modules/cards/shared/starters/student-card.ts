import { CARD_SIZES } from "../design";
import { checkFields } from "./field-roles";
import { at, BLEED, decoration, fieldLine, line, nameLine, side, type Starter, WHITE, words } from "./parts";

const [HEIGHT, WIDTH] = CARD_SIZES.cr80;
const [INK, MUTED, GREEN, LEAF, MINT] = ["#10231f", "#55655f", "#0b5d4e", "#14795f", "#e6f4ee"];
const ACROSS = WIDTH + 2 * BLEED;

/** An upright CR80 card with a round photo, for a lanyard. */
export const studentCard: Starter = (roles, locale) => {
  const { title, group, number, photo } = roles;
  const centred = { align: "center", color: INK } as const;
  const small = { ...centred, size_pt: 6.5, color: MUTED };
  const validity = `${words("cards.starter.valid_until", locale)} {card.expires}`;
  return {
    width_mm: WIDTH,
    height_mm: HEIGHT,
    bleed_mm: BLEED,
    valid_days: 365,
    check_fields: checkFields(roles),
    sides: {
      front: side(WHITE, [
        decoration([-23, -34, 100, 68], { shape: "ellipse", fill: GREEN }),
        decoration([32, -12, 34, 34], { shape: "ellipse", fill: LEAF }),
        line("{workspace.name}", [4, 4, 46, 6], { ...centred, size_pt: 9, weight: 700, color: WHITE }),
        line(words("editor.starters.student_role", locale).toLocaleUpperCase(locale), [4, 10, 46, 3], {
          ...centred,
          size_pt: 5.5,
          weight: 600,
          letter_spacing: 0.25,
          color: "#b9e6d5",
        }),
        decoration([11, 16, 32, 32], { shape: "ellipse", fill: WHITE }),
        { type: "image", field: photo, fit: "cover", mask: "circle", ...at([12, 17, 30, 30]) },
        nameLine(roles, [4, 49, 46, 10], { ...centred, size_pt: 12, weight: 700, line_height: 1.15 }),
        fieldLine(group ?? title, [4, 59, 46, 4.5], { ...centred, size_pt: 8, weight: 500, color: GREEN }),
        number && { type: "barcode", text: `{${number}}`, show_text: true, ...at([6, 66.5, 42, 10.5]) },
        decoration([-BLEED, 79.6, ACROSS, 6 + BLEED], { fill: GREEN }),
      ]),
      back: side(MINT, [
        decoration([-BLEED, -BLEED, ACROSS, 6 + BLEED], { fill: GREEN }),
        decoration([11, 13, 32, 32], { fill: WHITE, radius: 2.5 }),
        { type: "qr", text: "{card.url}", ...at([12, 14, 30, 30]) },
        line(words("cards.starter.scan", locale), [4, 48, 46, 5], { ...centred, size_pt: 8.5, weight: 700 }),
        line(validity, [4, 53, 46, 4], { ...small, show_if: "card.expires" }),
        line(words("cards.starter.property", locale), [6, 62, 42, 12], { ...small, line_height: 1.4 }),
        line(`${words("cards.starter.serial", locale)} {card.serial}`, [4, 78, 46, 3.5], { ...small, size_pt: 5.5 }),
      ]),
    },
  };
};
