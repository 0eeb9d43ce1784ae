import { isNumeric } from "../table/grid.ts";

// Lines of printed output that are no part of a table, whatever numbers they hold.

const PROMPTS =
  /^(?:(?:K|EDU)?>>>?|julia>|octave:\d+>|sage:|In ?\[\d*\]:|Out ?\[\d*\][:=])(?: |$)|^>$|^> .*\p{L}(?!.*\d +[\d.,/%]+$)/u;
const COMMENTS = /^[#%]+(?:\s|\p{L}{2})/u;
/** Sizes, types and footers, from MATLAB, Julia, R, pandas and SciPy. */
const BANNERS =
  /^\d+ ?[x×] ?\d+ \p{L}|^\[\d+ rows x \d+ columns\]$|^(?:Name|dtype|Length): |^<.*>$|^with \d+ stored|^A +\d+ - dimensional/u;
/** What stands over one matrix of several. */
const CAPTIONS = /[=:]$|^, , |^\$\S+$|^\$`.*`$|^\[\[\d+\]\]$|^(?:action|decision|\p{L}) ?[=:] ?\S+$/iu;
const LINKING_WORD = / (?:the|of|is|are|has|have|with|for|and|in|on|sums?|adds?) /;
const LONGEST = 300;

/** Words with a whole number among them, as in “Each row sums to 1.” A table's row has more numbers at its end. */
function isProse(text: string): boolean {
  const words = text.split(" ");
  const [before, last] = words.slice(-2);
  const endsAsRow = isNumeric(last ?? "") && (isNumeric(before) || /[.,/]\d|%/.test(last));
  return (
    words.length > 3 && LINKING_WORD.test(text) && !text.includes("  ") && words.some(isNumeric) && !endsAsRow
  );
}

export const isSentence = (text: string): boolean =>
  text.length < LONGEST &&
  ([PROMPTS, COMMENTS, BANNERS, CAPTIONS].some((pattern) => pattern.test(text)) || isProse(text));
