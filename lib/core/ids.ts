const ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
const TIME_DIGITS = 9;
const RANDOM_DIGITS = 13;

let lastTime = 0;
let lastDigits: number[] = [];

function increment(digits: number[]): void {
  for (let i = digits.length - 1; i >= 0; i--) {
    digits[i] = ((digits[i] ?? 0) + 1) % ALPHABET.length;
    if (digits[i] !== 0) return;
  }
}

/**
 * A prefixed id such as `rec_1kcw…`. Ids made by one process sort in the order they were made, so
 * "oldest first" is an order by id. They are guessable from a neighbour: never use one as a secret.
 */
export function newId(prefix: string): string {
  const now = Date.now();
  if (now > lastTime) {
    lastTime = now;
    const time = [...now.toString(32).padStart(TIME_DIGITS, "0")].map((digit) => parseInt(digit, 32));
    const random = [...crypto.getRandomValues(new Uint8Array(RANDOM_DIGITS))].map((byte) => byte % ALPHABET.length);
    lastDigits = [...time, ...random];
  } else {
    increment(lastDigits);
  }
  return `${prefix}_${lastDigits.map((digit) => ALPHABET[digit]).join("")}`;
}
