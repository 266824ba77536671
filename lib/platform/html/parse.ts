import type { Root } from "hast";
import { fromParse5 } from "hast-util-from-parse5";
import { type DefaultTreeAdapterMap, defaultTreeAdapter, Parser, Tokenizer, type TreeAdapter } from "parse5";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";

// The HTML algorithm is quadratic in each of these, and can make many more elements than its input has tags.
// So they are counted as it runs, which rehype-parse gives no way to do.
const MAX_DEPTH = 256;
const MAX_ELEMENTS = 200_000;
const MAX_ATTRIBUTES = 100;

/** `html` and `body`, and the `head` that closes between them. */
const FRAME = { depth: 2, elements: 3 };

type Parent = DefaultTreeAdapterMap["parentNode"];

class BoundedTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    super._leaveAttrName();
    if (this.currentToken && "attrs" in this.currentToken && this.currentToken.attrs.length > MAX_ATTRIBUTES) {
      throw new AppError("invalid", msg("shortcodes.html.too_many_attributes", { max: MAX_ATTRIBUTES }));
    }
  }
}

class BoundedParser extends Parser<DefaultTreeAdapterMap> {
  override tokenizer: Tokenizer = new BoundedTokenizer(this.options, this);

  // All at once: taking each from the front of the list is quadratic.
  override _adoptNodes(donor: Parent, recipient: Parent): void {
    for (const child of donor.childNodes.splice(0)) this.treeAdapter.appendChild(recipient, child);
  }
}

function boundedTree(maxElements: number): TreeAdapter<DefaultTreeAdapterMap> {
  let [depth, elements] = [-FRAME.depth, -FRAME.elements];
  const insertBefore: TreeAdapter<DefaultTreeAdapterMap>["insertBefore"] = (parent, node, reference) => {
    // The reference is a table that is still open, so it is near the end.
    parent.childNodes.splice(parent.childNodes.lastIndexOf(reference), 0, node);
    node.parentNode = parent;
  };
  return {
    ...defaultTreeAdapter,
    insertBefore,
    insertTextBefore(parent, text, reference) {
      const previous = parent.childNodes[parent.childNodes.lastIndexOf(reference) - 1];
      if (previous && defaultTreeAdapter.isTextNode(previous)) previous.value += text;
      else insertBefore(parent, defaultTreeAdapter.createTextNode(text), reference);
    },
    detachNode(node) {
      node.parentNode?.childNodes.splice(node.parentNode.childNodes.lastIndexOf(node), 1);
      node.parentNode = null;
    },
    // A stray `<body>` adds attributes to the frame, which is thrown away.
    adoptAttributes() {},
    createElement(name, namespace, attributes) {
      if (++elements > maxElements) {
        throw new AppError("too_large", msg("shortcodes.html.too_many_elements", { max: maxElements }));
      }
      return defaultTreeAdapter.createElement(name, namespace, attributes);
    },
    onItemPush() {
      if (++depth > MAX_DEPTH) throw tooDeep();
    },
    onItemPop: () => void depth--,
  };
}

function tooDeep(): AppError {
  return new AppError("invalid", msg("shortcodes.html.too_deep", { max: MAX_DEPTH }));
}

/** Mending misnested tags can build a tree deeper than the parser's stack ever was. */
function assertShallow(parent: Parent, depth = 0): void {
  if (depth > MAX_DEPTH) throw tooDeep();
  for (const child of parent.childNodes) if ("childNodes" in child) assertShallow(child, depth + 1);
}

/** Reads HTML as a browser would in the body of a page, in time proportional to its length. */
export function parseHtml(html: string, maxElements = MAX_ELEMENTS): Root {
  const document = BoundedParser.parse(`<!doctype html><body>${html}`, { treeAdapter: boundedTree(maxElements) });
  const page = document.childNodes.find((node) => defaultTreeAdapter.isElementNode(node));
  const body = page?.childNodes.find((node) => defaultTreeAdapter.isElementNode(node) && node.tagName === "body");
  const fragment = defaultTreeAdapter.createDocumentFragment();
  if (body && "childNodes" in body) fragment.childNodes = body.childNodes;
  assertShallow(fragment);
  return fromParse5(fragment) as Root;
}
