export const cases = {
  "home.hide_first_steps": () => ({ hidden: true }),
};
