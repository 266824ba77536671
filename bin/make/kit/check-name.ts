import { type CodeName, codeName, isReservedName } from "@/lib/core/code-name";
import { SetupError } from "@/lib/platform/env";
import type { Scaffold } from "./scaffold";

const MAX_LENGTH = 40;

export async function checkName(text: string, scaffold: Scaffold): Promise<CodeName> {
  const refuse = (why: string) => new SetupError(`The name ${JSON.stringify(text)} ${why}.`);
  if (/[/\\]|\.\./.test(text)) throw refuse("is a path. Give a plain name, such as price-table");
  if (!/^[A-Za-z][A-Za-z\d]*([-_ ][A-Za-z\d]+)*$/.test(text)) {
    throw refuse("must start with a letter, and be words of Latin letters and digits, such as price-table");
  }
  const name = codeName(text);
  if (name.kebab.length > MAX_LENGTH) throw refuse(`is longer than ${MAX_LENGTH} characters`);
  const isSame = (other: string) => codeName(other).camel.toLowerCase() === name.camel.toLowerCase();
  if (isReservedName(name) || scaffold.reserved?.some(isSame)) throw refuse("is reserved");
  if ((await scaffold.taken()).some(isSame)) throw refuse("is already taken");
  return name;
}
