/** `before_value` is just after an `=`, and `bare_value` is within one that has no quotes. */
export type Place = "text" | "bracket" | "element" | "attributes" | "before_value" | "bare_value" | "quoted_value";

const LONGEST_NAME = 40;

/**
 * Follows HTML as it is written, to tell where the next piece would land. It only chooses how a value is escaped:
 * were it misled, the sanitiser still reads the result as a browser does.
 */
export class HtmlPosition {
  place: Place = "text";
  element = "";
  attribute = "";
  /** How much of an attribute's value has been written: none, some, or some with a `?` or `#`. */
  value: "empty" | "begun" | "query" = "empty";
  private quote = "";
  private nameEnded = false;

  get inValue(): boolean {
    return this.place.endsWith("_value");
  }

  feed(html: string): void {
    for (const character of html) this.place = this.next(character);
  }

  private next(character: string): Place {
    const { place } = this;
    if (place === "text") return character === "<" ? "bracket" : place;
    if (place === "bracket") {
      this.element = character.toLowerCase();
      return /[a-z/]/i.test(character) ? "element" : character === "<" ? place : "text";
    }
    if (place === "quoted_value") return character === this.quote ? this.endName() : this.inside(character, place);
    if (character === ">") return "text";
    if (/\s/.test(character)) return place === "before_value" ? place : this.endName();
    if (place === "element") {
      this.element = (this.element + character.toLowerCase()).slice(0, LONGEST_NAME);
      return place;
    }
    if (place === "attributes") return this.inName(character);
    if (place === "bare_value" || (character !== '"' && character !== "'")) return this.inside(character, "bare_value");
    this.quote = character;
    return "quoted_value";
  }

  private endName(): Place {
    this.nameEnded = true;
    return "attributes";
  }

  private inName(character: string): Place {
    this.value = "empty";
    if (character === "=") return "before_value";
    this.attribute = ((this.nameEnded ? "" : this.attribute) + character.toLowerCase()).slice(0, LONGEST_NAME);
    this.nameEnded = false;
    return "attributes";
  }

  private inside(character: string, place: Place): Place {
    if (character === "?" || character === "#") this.value = "query";
    else if (this.value === "empty") this.value = "begun";
    return place;
  }
}
