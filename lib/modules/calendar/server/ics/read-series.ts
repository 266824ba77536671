import { type Details, wallOf } from "../../schema";
import { sortedSlots } from "../recurrence/build-timing";
import { changeAll, overrideOf } from "../recurrence/edit-series";
import { edgesAt, ONCE, type Override, type Series, spanOf } from "../recurrence/series";
import { splitSeries } from "../recurrence/split-series";
import { zoneOf } from "../recurrence/zones";
import { type Component, firstOf, textOf } from "./components";
import { type DetailsSource, readDetails } from "./read-details";
import { readStamp, readTimes, readTiming, slotsOf, type TimingSource } from "./read-timing";

export type Source = TimingSource & DetailsSource;

/** A VEVENT with a RECURRENCE-ID, against its series. */
interface Change {
  slot: string;
  span: NonNullable<Override["span"]>;
  details: Details;
  onward: boolean;
}

export async function readMaster(event: Component, source: Source, breathe: () => Promise<void>): Promise<Series> {
  return { timing: await readTiming(event, source, breathe), details: readDetails(event, source) };
}

/** Stands in for a series that the file does not hold, as when someone was invited to one of its meetings. */
export function seriesAround(event: Component, source: Source): Series {
  const id = event.properties.filter(({ name }) => name === "recurrence-id");
  const slot = readTimes({ ...event, properties: id }, source);
  return { timing: { ...slot, ...ONCE }, details: { ...readDetails(event, source), cancelled: false } };
}

export function readChange(event: Component, { timing, details }: Series, source: Source): Change {
  const id = firstOf(event, "recurrence-id");
  const [slot = timing.start] = id ? slotsOf(timing, readStamp(id, source), source) : [];
  const times = readTimes(event, source, timing);
  const own = readDetails(event, { ...source, untitled: details.title });
  return {
    slot,
    span: spanOf(times.all_day, edgesAt(times, zoneOf(times), wallOf(times.start))),
    details: { ...own, private: textOf(event, "class") ? own.private : details.private },
    onward: id?.params.range?.toUpperCase() === "THISANDFUTURE",
  };
}

function withOverrides(series: Series, changes: Change[]): Series {
  const overrides = new Map(series.timing.overrides.map((each) => [each.recurrence_id, each]));
  for (const { slot, span, details } of changes) overrides.set(slot, overrideOf(series, slot, span, details));
  const inOrder = sortedSlots([...overrides.keys()]).flatMap((slot) => overrides.get(slot) ?? []);
  return { ...series, timing: { ...series.timing, overrides: inOrder } };
}

/** The series with its changes, later ones winning. Each change to "this and future" begins another, by its slot. */
export async function applyChanges(
  master: Series,
  changes: Change[],
  breathe: () => Promise<void>,
): Promise<Map<string, Series>> {
  const parts = new Map<string, Series>();
  const onward = new Map(changes.filter((each) => each.onward).map((each) => [each.slot, each]));
  let rest: Series | null = withOverrides(
    master,
    changes.filter((each) => !each.onward),
  );
  // From the last, so that every slot is still one of the series as the file gave it.
  for (const { slot, span, details } of [...onward.values()].sort((a, b) => (a.slot < b.slot ? 1 : -1))) {
    await breathe();
    if (!rest) break;
    const { before, after } = splitSeries(rest, slot);
    parts.set(before ? slot : "", changeAll(after, slot, { ...details, ...span }));
    rest = before;
  }
  return rest ? parts.set("", rest) : parts;
}
