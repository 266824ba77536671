/** Your own modules' words, shown in every language. Releases leave this file alone. */
export const customMessages = {};
