import { arrowTo } from "./keyboard";

/** Chooses the open menu's first item with that text, by keyboard. */
export async function chooseFromMenu(page, text) {
  await arrowTo(page.getByRole("menu").locator("[role^=menuitem]", { hasText: text }).first());
  await page.keyboard.press("Enter");
}
