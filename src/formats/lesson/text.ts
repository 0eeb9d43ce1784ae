import { Marked, type MarkedToken, type Token } from "marked";

/** A lesson's text as a tree. It has no place for HTML, a link or an image, so those stay as they were typed. */
export type Piece =
  | string
  | { readonly kind: "live"; readonly source: string }
  | { readonly kind: "tex"; readonly source: string; readonly display: boolean }
  | { readonly kind: Tag; readonly children: readonly Piece[]; readonly start?: number };

type Tag = "p" | "strong" | "em" | "code" | "ul" | "ol" | "li" | "br" | "h3";

export const LIVE_VALUE = /\{\{([^{}]*)\}\}/g;

/** As in Pandoc, "$" opens a formula only before a non-space and closes it only after one, so "$5 or $10" is text. */
const SPECIAL = new RegExp(
  [
    String.raw`\\[$\`{]|\`[^\`\n]+\``,
    String.raw`\$\$((?:\\[^]|[^$\\])+)\$\$`,
    String.raw`\$(?!\s)((?:\\.|[^$\\\n])*(?:\\.|[^$\\\s]))\$(?!\d)`,
    LIVE_VALUE.source,
  ].join("|"),
  "g",
);

/** Formulas and values are lifted out before Markdown is read, since their * and _ are not emphasis. */
const MARK = "\ue000";

const unread = (): undefined => undefined;
const markdown = new Marked({
  gfm: false,
  tokenizer: {
    html: unread,
    tag: unread,
    link: unread,
    reflink: unread,
    def: unread,
    autolink: unread,
    code: unread,
    fences: unread,
    blockquote: unread,
    lheading: unread,
    hr: unread,
  },
});

const MOST_DEPTH = 8;

export function readText(text: string): Piece[] {
  const lifted: Piece[] = [];
  const marked = text
    .replaceAll(MARK, "")
    .replace(SPECIAL, (whole, display?: string, inline?: string, live?: string) => {
      const tex = display ?? inline;
      if (tex !== undefined) lifted.push({ kind: "tex", source: tex, display: display !== undefined });
      else if (live !== undefined) lifted.push({ kind: "live", source: live });
      else lifted.push(whole.startsWith("`") ? { kind: "code", children: [whole.slice(1, -1)] } : whole[1]);
      return `${MARK}${lifted.length - 1}${MARK}`;
    });
  const restored = (raw: string): Piece[] =>
    raw.split(MARK).map((part, k) => (k % 2 ? lifted[Number(part)] : part));

  function piecesOf(tokens: readonly Token[], depth: number): Piece[] {
    return (tokens as MarkedToken[]).flatMap((token): Piece[] => {
      const inside = (kind: Tag, children: readonly Token[]): Piece[] => [
        { kind, children: piecesOf(children, depth + 1) },
      ];
      if (depth > MOST_DEPTH) return restored(token.raw);
      switch (token.type) {
        case "space":
          return [];
        case "br":
          return inside("br", []);
        case "paragraph":
          return inside("p", token.tokens);
        case "heading":
          return inside("h3", token.tokens);
        case "strong":
        case "em":
          return inside(token.type, token.tokens);
        case "list":
          return [
            {
              kind: token.ordered ? "ol" : "ul",
              start: token.start || undefined,
              children: piecesOf(token.items, depth + 1),
            },
          ];
        case "list_item":
          return inside("li", token.tokens);
        case "escape":
          return [token.text];
        default:
          return token.type === "text" && token.tokens ? piecesOf(token.tokens, depth) : restored(token.raw);
      }
    });
  }

  try {
    return piecesOf(markdown.lexer(marked), 0);
  } catch {
    // Nesting can overflow the reader's stack.
    return [{ kind: "p", children: restored(marked) }];
  }
}
