export const cases = {
  "workspace.search": async () => ({ q: "a" }),
};
