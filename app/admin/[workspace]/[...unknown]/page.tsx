import { notFound } from "next/navigation";

/** Keeps a mistyped address inside the shell. */
export default function UnknownScreen(): never {
  notFound();
}
