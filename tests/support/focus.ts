import { expect } from "vitest";

export async function expectFocus(locator) {
  const hasFocus = () => locator.evaluate((element) => element === document.activeElement);
  await expect.poll(hasFocus, { message: `focus on ${locator}` }).toBe(true);
}
