const YES =
  "yes y true t on x ✓ ✔ ☑ ja j wahr oui vrai si sí sì sim verdadero verdadeiro vero waar tak ano igen da evet kyllä да истина ναι نعم כן 是 はい 예 हाँ ใช่ có";
const NO =
  "no n false f off ✗ ✘ ☐ nein falsch non faux não nao falso nee onwaar nej nei nie ne nem nu hayır ei нет ложь όχι لا לא 否 いいえ 아니오 नहीं ไม่ không";

const SPELLINGS = new Map<string, boolean>([
  ...`${YES} 1`.split(" ").map((word): [string, boolean] => [word, true]),
  ...`${NO} 0`.split(" ").map((word): [string, boolean] => [word, false]),
]);

export function parseBoolean(text: string): boolean | undefined {
  return text.length > 12 ? undefined : SPELLINGS.get(text.normalize("NFC").toLowerCase());
}
