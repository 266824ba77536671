import { renameTokens } from "@/lib/core/tokens";
import { type CardSide, type Design, type SideName, sidesOf } from "./design";
import type { CardElement } from "./elements";

export type FieldUse = "text" | "image" | "condition" | "check" | "expiry";
export type FileUse = "background" | "image" | "font";

/** Gives a reference's replacement. `at` is the dotted path of the property that holds it. */
type Replace<Use, Result = string> = (reference: string, use: Use, at: string) => Result;

function mapSides(design: Design, change: (side: CardSide, at: string) => CardSide): Design {
  const changed = new Map<SideName, CardSide>(
    sidesOf(design).map(([name, side]) => [name, change(side, `sides.${name}`)]),
  );
  return { ...design, sides: { front: changed.get("front") ?? design.sides.front, back: changed.get("back") ?? null } };
}

function mapElements(design: Design, change: (element: CardElement, at: string) => CardElement): Design {
  return mapSides(design, (side, at) => ({
    ...side,
    elements: side.elements.map((element, index) => change(element, `${at}.elements.${index}`)),
  }));
}

/** The one place that knows where a design names fields. */
export function mapFields(design: Design, replace: Replace<FieldUse>): Design {
  const mapped = mapElements(design, (given, at) => {
    const element = { ...given, show_if: given.show_if && replace(given.show_if, "condition", `${at}.show_if`) };
    if (element.type === "shape") return element;
    if (element.type === "image") {
      return { ...element, field: element.field && replace(element.field, "image", `${at}.field`) };
    }
    return { ...element, text: renameTokens(element.text, (path) => replace(path, "text", `${at}.text`)) };
  });
  return {
    ...mapped,
    check_fields: design.check_fields.map((path, index) => replace(path, "check", `check_fields.${index}`)),
    expiry_field: design.expiry_field && replace(design.expiry_field, "expiry", "expiry_field"),
  };
}

/** The one place that knows where a design names files. */
export function mapFiles(design: Design, replace: Replace<FileUse, string | null>): Design {
  const backed = mapSides(design, (side, at) => ({
    ...side,
    background: side.background && replace(side.background, "background", `${at}.background`),
  }));
  return mapElements(backed, (element, at) => {
    if (element.type === "image")
      return { ...element, file: element.file && replace(element.file, "image", `${at}.file`) };
    if (element.type === "text")
      return { ...element, font: element.font && replace(element.font, "font", `${at}.font`) };
    return element;
  });
}

function collect<Use>(
  design: Design,
  map: (design: Design, replace: Replace<Use>) => Design,
  keep: (use: Use) => boolean,
): string[] {
  const references = new Set<string>();
  map(design, (reference, use) => {
    if (keep(use)) references.add(reference);
    return reference;
  });
  return [...references];
}

/** The fields that change what is printed. */
export function printedFields(design: Design): string[] {
  return collect(design, mapFields, (use) => use !== "check");
}

export function filesOf(design: Design, only?: FileUse): string[] {
  return collect(design, mapFiles, (use) => !only || use === only);
}

/** Keeps the ids that are given and distinct, and makes up the rest. */
export function withElementIds(design: Design): Design {
  const given = new Set(sidesOf(design).flatMap(([, side]) => side.elements.map(({ id }) => id)));
  const taken = new Set<string>();
  let count = 0;
  return mapElements(design, (element) => {
    let id = element.id;
    while (!id || taken.has(id) || (id !== element.id && given.has(id))) id = `e${++count}`;
    taken.add(id);
    return { ...element, id };
  });
}
