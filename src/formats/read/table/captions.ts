// What the words over one of several matrices say about it.

/** Ways to name an action, or a slice of an array in R, MATLAB or Julia. */
const ACTIONS = [
  /\(\s*(?:action|decision)\b\s*[:=]?\s*([^()]+)\)/iu,
  /\b(?:action|decision|aktion|acción|choice|option|strategy)\b\s*[:=]?\s*(\S.*?)\s*[:=]?$/iu,
  /^, , (?:\S+ = )?(.+)$/,
  /^\[\[(\d+)\]\]$/,
  /^\w*[([]:, ?:, ?(\d+)[)\]] =$/,
  /^\w+\{(\d+)\} =$/,
  /^(?:[PT] ?\(.*)?\b[au] ?= ?([^\s)]+)\)?(?: ?[:=])?$/,
];

/** A name alone may as well be a group or a year, so it takes one of these among the names to make them actions. */
const DECISIONS =
  /\b(?:wait|stay|go|move|continue|keep|hold|nothing|repair|fix|replace|overhaul|maintain|maintenance|inspect|cut|harvest|fertili[sz]er?|sell|buy|order|invest|save|advertis(?:e|ing)|treat|search|recharge|rest|work|study|relax|party|play|bet|hit|left|right|north|slow|fast)\b/i;

const LONGEST = 200;

const plain = (caption: string): string => caption.slice(0, LONGEST).replace(/^[#*\s]+|[*\s]+$/g, "");
const unquoted = (name: string): string => name.replace(/^["“'‘`](.*)["”'’`]$/, "$1");

/** The action that a caption says it is about. */
export function actionIn(caption: string): string | undefined {
  const named = ACTIONS.map((pattern) => pattern.exec(plain(caption))?.[1]).find(Boolean);
  return named && unquoted(named.trim());
}

/** “wait”, from “P(wait)”, “P_wait =”, “$wait” or “Matrix for wait:”. */
const subjectOf = (caption: string): string =>
  unquoted(
    plain(caption)
      .replace(/\s*[:=]$/, "")
      .replace(
        /^\$|^[PT][_.]|^(?:transitions? )?(?:matrix|probabilities)?\s?(?:for|under|if|when|[-–:]) /i,
        "",
      )
      .replace(/^(?:[PT]|(?:transition )?(?:matrix|probabilities)) ?[([](.+)[)\]]$/i, "$1"),
  );

/** What to call each matrix if they are taken as actions, and whether the captions say that they are. */
export function actionsIn(captions: readonly string[]): { names: string[]; areSaid: boolean } {
  const names = captions.map((caption) => actionIn(caption) ?? subjectOf(caption));
  if (names.includes("") || new Set(names).size < names.length)
    return { names: names.map((_, k) => `action ${k + 1}`), areSaid: false };
  const areShort = names.every(
    (name) => name.split(" ").length < 4 && !/[\d^²*]|matrix|step|steady/i.test(name),
  );
  return {
    names,
    areSaid:
      captions.every(actionIn) ||
      (areShort && names.some((name) => DECISIONS.test(name.replaceAll("_", " ")))),
  };
}
