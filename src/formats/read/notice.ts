import type { Draft } from "../../model/draft.ts";

// Version 1 has no field for what to notice, so there it ends the description.

const MARK = "\n\nWhat to notice: ";

/** How that part began in the examples of the first release, which had no mark. */
const RELEASED =
  / (?=Notice (?:that just one state tosses a coin\.|that the rule is a threshold, and that the coin|that a tight budget has you hire|in the strips how the total at which|that extra time is spent walking|that the problem is symmetric, yet one|that here the coin chooses between two|that a short budget sends you up past|that the limit, never entering, earns))/;

type Story = Pick<Draft, "description" | "notice">;

export const joinNotice = ({ description, notice }: Story): string =>
  notice ? description + MARK + notice : description;

export function splitNotice(text: string): Story {
  const marked = text.lastIndexOf(MARK);
  const [at, skip] = marked >= 0 ? [marked, MARK.length] : [text.search(RELEASED), 1];
  return at < 0 ? { description: text } : { description: text.slice(0, at), notice: text.slice(at + skip) };
}
