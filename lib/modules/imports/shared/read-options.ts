/** Offered in the wizard. Over REST, any name that iconv-lite knows is taken. */
export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1252",
  "windows-1250",
  "iso-8859-2",
  "windows-1254",
  "windows-1257",
  "windows-1258",
  "macintosh",
  "cp850",
  "windows-1251",
  "koi8-r",
  "windows-1253",
  "windows-1255",
  "windows-1256",
  "windows-874",
  "shift_jis",
  "euc-jp",
  "gb18030",
  "big5",
  "euc-kr",
] as const;

/** In the order that settles a tie: a comma turns up inside cells far more often than the first two. */
export const DELIMITERS = { tab: "\t", semicolon: ";", comma: ",", pipe: "|" } as const;
export const DELIMITER_NAMES = ["tab", "semicolon", "comma", "pipe"] as const;
export type DelimiterName = (typeof DELIMITER_NAMES)[number];

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
