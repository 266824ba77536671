import { CARD_SIZES } from "../design";
import { staffCard } from "../staff-card";
import { eventBadge } from "./event-badge";
import { memberCard } from "./member-card";
import { inReadingOrder, type Starter } from "./parts";
import { studentCard } from "./student-card";

const blankCard: Starter = () => ({
  width_mm: CARD_SIZES.cr80[0],
  height_mm: CARD_SIZES.cr80[1],
  sides: { front: {} },
});

/** Their names are under `editor.starters` in the catalogue. */
export const CARD_STARTERS = {
  staff: inReadingOrder(staffCard),
  student: inReadingOrder(studentCard),
  event: inReadingOrder(eventBadge),
  member: inReadingOrder(memberCard),
  blank: blankCard,
};

export type StarterName = keyof typeof CARD_STARTERS;
