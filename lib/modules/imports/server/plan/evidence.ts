export interface Sighting {
  row: number;
  text: string;
}

/** What a column's cells say about a convention that has two forms, such as day-first or month-first. */
export interface Evidence<Form extends string> {
  /** Cells that make sense in at least one form. */
  readable: number;
  /** The first cell that makes sense in only this form. */
  proof: Partial<Record<Form, Sighting>>;
  /** The first cell that means something different in each. */
  doubt?: Sighting;
}

export function weigh<Form extends string>(
  evidence: Evidence<Form>,
  [first, second]: readonly [Form, Form],
  readings: Partial<Record<Form, string>>,
  sighting: Sighting,
): boolean {
  const [one, other] = [readings[first], readings[second]];
  if (!one && !other) return false;
  evidence.readable++;
  if (!one || !other) evidence.proof[one ? first : second] ??= sighting;
  else if (one !== other) evidence.doubt ??= sighting;
  return true;
}

/** The one form that all the evidence allows, if it tells them apart. */
export function provenForm<Form extends string>(...all: Evidence<Form>[]): Form | undefined {
  const forms = new Set(all.flatMap(({ proof }) => Object.keys(proof) as Form[]));
  return forms.size === 1 ? [...forms][0] : undefined;
}

export function isContradictory({ proof }: Evidence<string>): boolean {
  return Object.keys(proof).length > 1;
}
