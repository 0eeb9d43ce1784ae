import { fieldNamed } from "../fields.ts";
import type { Candidate } from "./candidates.ts";
import type { Context, Find } from "./context.ts";
import { cellsOf, extentOf, isList } from "./values.ts";

// A script holds many arrays. These rules say which may be the chain, and which are only offered.

/** "meant": it may be the chain even if it has a fault. "possible": only if it has none. "spare": offered, never taken unasked. */
export type Standing = "meant" | "possible" | "spare" | "none";

const lastPart = ({ name }: Find): string => name.split(/^self\.|\.(?=\w$)/).at(-1) ?? "";

const isPlainlyNamed = (find: Find): boolean =>
  /^(?:(?:m[_.]?)?P|[PT][_.]?mat(?:rix)?|t?pm|tm|trans(?:ition)?s?[_.]?(?:mat(?:rix)?|p|prob(?:s|abilities)?)?)$/i.test(
    lastPart(find),
  ) && find.name !== "p";

const OTHER_MATRICES =
  /emi[st]|obs|sensor|polic|reward|payoff|cost|utilit|identity|adjacen|bounds|^(?:I|Id|eye|pi)$/i;

export const isLikeChain = ({ likeness }: Candidate): boolean => likeness !== "none";

function isForSomethingElse({ constants }: Context, { find }: Candidate): boolean {
  const { value, name } = find;
  if (OTHER_MATRICES.test(name) || (fieldNamed(name) && name.length > 1)) return true;
  // Pairs such as [(0, 1), (1, 0)] are more often edges or bounds.
  const arePairs = isList(value) && value.items.every((row) => isList(row) && row.plain === "tuple");
  return (
    arePairs && !isPlainlyNamed(find) && cellsOf(value).every((cell) => constants.whole(cell) !== undefined)
  );
}

/** From zeros, eye or the like, and not filled in to the end. Of those, only a uniform matrix that is called P is a chain. */
function isScaffold({ constants }: Context, { find }: Candidate): boolean {
  const { value, spans } = find;
  if (!isList(value) || !value.isBlank || (spans.length > 1 && !find.fault)) return false;
  return (
    Boolean(find.fault) ||
    !isPlainlyNamed(find) ||
    cellsOf(value).every((cell) => constants.whole(cell) !== undefined)
  );
}

export function standingsOf(context: Context, all: readonly Candidate[]): Map<Candidate, Standing> {
  const chains = all.filter(
    (one) => isLikeChain(one) && !isScaffold(context, one) && !isForSomethingElse(context, one),
  );
  const sound = new Set(chains.filter(({ likeness }) => likeness === "rows").map(({ find }) => find));
  const hasNamed = chains.some(({ find }) => find.name);
  const hasPlain = chains.some(({ find }) => isPlainlyNamed(find));
  const isStack = ({ value }: Find): boolean => extentOf(value).length > 2;
  const feeds = (source: Find, test: (user: Find) => boolean): boolean =>
    [...sound].some((user) => user.sources.includes(source) && test(user));

  function standing(one: Candidate): Standing {
    const { find } = one;
    const isPlain = isPlainlyNamed(find);
    const aside = isLikeChain(one) && !find.fault && one.likeness !== "perhaps" ? "spare" : "none";
    if (isScaffold(context, one))
      return !find.fault ? "none" : isPlain && !hasPlain ? "meant" : chains.length ? "none" : "possible";
    if (isForSomethingElse(context, one) || (hasNamed && !find.name)) return aside;
    const origins = find.sources.filter((source) => sound.has(source));
    if (origins.length && !isStack(find) && !(isPlain && !origins.some(isPlainlyNamed))) return aside;
    if (feeds(find, (user) => (isStack(user) ? isPlainlyNamed(user) || user.name === "T" : !sound.has(find))))
      return aside;
    // A block of a larger matrix.
    if (feeds(find, (user) => !isStack(user) && extentOf(user.value)[0] > extentOf(find.value)[0]))
      return aside;
    if (isLikeChain(one)) return "meant";
    return isPlain && !hasPlain && !origins.length ? "meant" : chains.length ? "none" : "possible";
  }
  return new Map(all.map((one) => [one, standing(one)]));
}

/** A matrix called P whose value is not known, unless it was worked out from one that is. */
export function unknownMatrix({ finds }: Context, all: readonly Candidate[]): Find | undefined {
  if (all.some(({ find }) => isPlainlyNamed(find))) return undefined;
  const written = new Set(all.filter(({ isMisshapen }) => !isMisshapen).map(({ find }) => find));
  return finds.find(
    (find) =>
      find.value.kind === "unknown" &&
      isPlainlyNamed(find) &&
      !find.sources.some((source) => written.has(source) || isPlainlyNamed(source)),
  );
}
