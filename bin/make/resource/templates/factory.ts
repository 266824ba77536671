import { type ColumnType, isText, maxLengthOf } from "@/lib/modules/architect/schema";
import { isRequired, type Names, placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";

type Guesses = [name: RegExp, value: string][];

const PEOPLE =
  /(people|person|author|writer|owner|parent|coach|student|pupil|staff|teacher|member|customer|client|user|player|guest|employee|contact)/;
/** The helpers whose values hold the row's number already. */
const DISTINCT = /\.(email|url|slug|code|secret)\(/;
const LONGEST_INVENTED = 80;

const TEXT: Guesses = [
  [/e_?mail/, "email"],
  [/(phone|mobile|fax|^tel$)/, "phone"],
  [/(url|website|link)/, "url"],
  [/(password|secret|token|api_key)/, "secret"],
  [/(first|given)_?name/, "firstName"],
  [/((last|family)_?name|surname)/, "lastName"],
  [/(slug|handle|username)/, "slug"],
  [/(company|organi[sz]ation|employer|publisher|supplier)/, "company"],
  [/(description|summary|bio|note|comment|content|body|message)/, "paragraph"],
  [/(address|street)/, "address"],
  [/(city|town)/, "town"],
  [/country/, "country"],
  [/(post_?code|postal|zip)/, "postcode"],
  [/colou?r/, "colour"],
  [/(code|sku|isbn|reference|serial|number|_no$|_id$)/, "code"],
  [/full_?name/, "fullName"],
];
const NUMBERS: Guesses = [
  [/(^|_)year($|_)/, "1990, 2025"],
  [/(^|_)age$/, "6, 80"],
  [/(rating|stars|priority)/, "1, 5"],
  [/(percent|score|progress)/, "0, 100"],
];

function textValue({ name, type }: ResourceColumn, table: string): string {
  if (type === "email" || type === "url") return `invented.${type}(n)`;
  const isPerson = PEOPLE.test(name) || (name === "name" && PEOPLE.test(table));
  const otherwise = type === "text" ? "paragraph" : isPerson ? "fullName" : "title";
  return `invented.${TEXT.find(([pattern]) => pattern.test(name))?.[1] ?? otherwise}(n)`;
}

/** An expression in `n` for a value that suits the column's name and type. */
export function inventedValue(column: ResourceColumn, { table }: Names): string {
  const { name, type, unique, options = [] } = column;
  if (isText(type)) {
    const guess = textValue(column, table.snake);
    const text = unique && !DISTINCT.test(guess) ? `\`\${${guess}} \${n}\`` : guess;
    const max = maxLengthOf(column);
    if (max >= LONGEST_INVENTED || type === "email" || type === "url") return text;
    return `${text}.slice(${unique ? -max : `0, ${max}`})`;
  }
  const whole = unique
    ? "n"
    : `invented.between(n, ${NUMBERS.find(([pattern]) => pattern.test(name))?.[1] ?? "1, 500"})`;
  const values: Partial<Record<ColumnType, string>> = {
    integer: whole,
    big_integer: whole,
    decimal: unique ? "n / 100" : "invented.price(n)",
    boolean: "n % 2 === 0",
    date: `invented.${/(birth|born|dob)/.test(name) && !unique ? "birthday" : "day"}(n)`,
    datetime: "invented.instant(n)",
    select: `invented.oneOf(n, ${literal(options.slice(0, 10).map(({ value }) => value))})`,
    json: "{ sample: n }",
  };
  return values[type] ?? "null";
}

/** The resources that a row cannot be made without. */
export function requiredTargets({ columns }: Resource): Names[] {
  const targets = columns.flatMap((column) => (column.target && isRequired(column) ? [column.target] : []));
  return [...new Map(targets.map((target) => [target.table.snake, target])).values()];
}

export function factory(resource: Resource): Files {
  const { Model, model, file, files, Models } = wordsOf(resource);
  const { columns, blueprint } = resource;
  const server = `${placesOf(resource).module}/server`;
  const valueOf = (column: ResourceColumn): string =>
    column.target && isRequired(column)
      ? `given.${column.name} ?? (await make${column.target.model.pascal}(actor)).id`
      : inventedValue(column, resource);
  const targets = requiredTargets(resource);
  const values = each(columns, (column) => `${column.name}: ${valueOf(column)},`);

  return {
    [`${server}/factory.ts`]:
      blueprint.factory &&
      `
import type { Actor } from "@/lib/core/actor";
${each(targets, ({ model: { pascal }, table }) => `import { make${pascal} } from "@/lib/modules/${table.kebab}/server";`)}${when(targets.length, "\n")}import { invented, nextNumber } from "@/lib/platform/invented";
import type { ${Model}, ${Model}Input } from "../schema";
import { create${Model} } from "./save-${file}";

/** Invented values, except for those given. */
export async function ${model}Values(${when(!targets.length, "_")}actor: Actor, given: Partial<${Model}Input> = {}): Promise<${Model}Input> {${when(/\bn\b/.test(values.replace(/^\w+:/gm, "")), "\nconst n = nextNumber();")}
  return {
    ${values}
    ...given,
  };
}

export async function make${Model}(actor: Actor, given: Partial<${Model}Input> = {}): Promise<${Model}> {
  return create${Model}.call(actor, await ${model}Values(actor, given));
}
`,
    [`${server}/sample.ts`]:
      blueprint.seeder &&
      `
import type { Actor } from "@/lib/core/actor";
import { make${Model} } from "./factory";
import { list${Models} } from "./list-${files}";

const SAMPLE_SIZE = 10;

/** Counts what is there, so that running it again adds nothing twice. */
export async function loadSample(actor: Actor): Promise<void> {
  const { meta } = await list${Models}.call(actor, { per_page: 1 });
  for (let made = meta.total ?? 0; made < SAMPLE_SIZE; made++) await make${Model}(actor);
}
`,
  };
}
