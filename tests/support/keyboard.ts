/** More than once round a full list, with the sidebar. */
const MOST_STOPS = 200;

/** Presses Tab until the control has focus, which shows that the keyboard can reach it. */
export async function tabTo(locator) {
  await locator.waitFor();
  const element = await locator.elementHandle();
  for (let stop = 0; stop < MOST_STOPS; stop++) {
    if (await element.evaluate((control) => control === document.activeElement)) return;
    await locator.page().keyboard.press("Tab");
  }
  throw new Error(`Tab never reached ${locator}.`);
}

export async function activate(locator, key = "Enter") {
  await tabTo(locator);
  await locator.page().keyboard.press(key);
}

/** Types into each field by its label, replacing what it held, and then presses Enter. */
export async function submitFields(scope, fields) {
  let keyboard;
  for (const [label, text] of Object.entries(fields)) {
    const field = scope.getByLabel(label, { exact: true });
    keyboard = field.page().keyboard;
    await tabTo(field);
    await keyboard.press("ControlOrMeta+a");
    await keyboard.insertText(text);
  }
  await keyboard.press("Enter");
}

/** Presses the down arrow until the item of a menu or a radio group has focus. */
export async function arrowTo(locator) {
  await locator.waitFor();
  for (let stop = 0; stop < MOST_STOPS; stop++) {
    if (await locator.evaluate((item) => item === document.activeElement)) return;
    // Radix moves focus on a timer, and checks a radio only if the key is still down.
    await locator.page().keyboard.press("ArrowDown", { delay: 60 });
  }
  throw new Error(`The arrow keys never reached ${locator}.`);
}
