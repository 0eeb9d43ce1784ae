import type { Budget } from "../model/number-text.ts";
import { compare, toNumber } from "../model/rational.ts";
import type { KeyCorner } from "../solver/curves.ts";

/** Each corner is a deterministic rule, so the last one within the budget bounds the best such rule from below. */
export const cornerWithin = (corners: readonly KeyCorner[], alpha: Budget): KeyCorner | undefined =>
  corners.findLast(
    (corner) =>
      !alpha || (corner.exact ? compare(corner.exact.alpha, alpha) <= 0 : corner.alpha <= toNumber(alpha)),
  );
