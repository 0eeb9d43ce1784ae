// What the words over one of several matrices say about it.

/** Ways to name an action, or a slice of an array in R, MATLAB or Julia. */
const ACTIONS = [
  /\b(?:action|decision|aktion|acción|choice|option|strategy)\b\s*[:=]?\s*(\S.*?)\s*[:=)]*$/iu,
  /^, , (?:\S+ = )?(.+)$/,
  /^\$`?(.+?)`?$/,
  /^\[\[(\d+)\]\]$/,
  /^\w*[([]:, ?:, ?(\d+)[)\]] =$/,
  /^\w+\{(\d+)\} =$/,
  /^[au] ?= ?(\S+)$/,
  /^[PT] ?(?:\((?:.*\ba ?= ?)?|_)(\p{L}[^()=]+?)\)?(?: ?[:=])?$/u,
];

/** A matrix worked out from another, or one that is no transition matrix. */
const DERIVED =
  /\^|\*\*|%\*%|[²³ⁿ]|\b(?:ans|steps?|power|squared?|after|limit(?:ing)?|stationary|steady|transposed?|counts?|inverse|fundamental|years?|days?|months?|example|exercise|problem|question|table|(?:19|20)\d\d)\b|^>|^In ?\[|^Out ?\[/i;

const LONGEST_NAME = 40;

/** The action that a caption names, if it plainly names one. */
export function actionIn(caption: string): string | undefined {
  const text = caption.slice(0, 200).replace(/^[#*\s]+|[*\s]+$/g, "");
  const named = ACTIONS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  if (named) return named.replace(/^["“'‘](.*)["”'’]$/, "$1");
  const isPhrase =
    text.length <= LONGEST_NAME && /\p{L}{2}/u.test(text) && !text.endsWith("=") && !DERIVED.test(text);
  return isPhrase
    ? text.replace(/:$/, "").replace(/^(?:transition )?(?:matrix|probabilities) (?:for|under|if|when) /i, "")
    : undefined;
}
