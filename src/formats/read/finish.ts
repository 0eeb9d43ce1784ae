import { validateSource } from "../../formulas/build.ts";
import { listText } from "../../model/display.ts";
import type { Draft } from "../../model/draft.ts";
import { withSettings } from "../settings.ts";
import { withDefaultsTold } from "./fields.ts";
import type { Unchecked } from "./proposal.ts";
import { type Choices, InputError, type Reading } from "./reading.ts";
import { settle } from "./settle.ts";
import { inNumbers, withSliders } from "./sliders.ts";
import {
  columnsAreWhole,
  rowsAreWhole,
  withColumnsAsRows,
  withoutEmptyRows,
  withPercentages,
  withRowsNormalised,
} from "./whole-matrix.ts";

const ON_REQUEST = "Transposed: each column became a row.";
const BY_LABELS =
  "The labels say that each column holds the moves from a state, so the matrix was transposed.";
const DESPITE_LABELS =
  "The labels put “to” before “from”, but only the rows sum to 1, so each row was read as the moves from its state.";

/** People write “to/from” in a corner without meaning the order, so a hint gives way to the sums. */
export function isTransposed({ draft, byColumns }: Unchecked, { transpose }: Choices): boolean {
  if (transpose !== undefined || !byColumns) return transpose ?? false;
  return byColumns === "said" || columnsAreWhole(draft) || !rowsAreWhole(draft);
}

function oriented(reading: Unchecked, choices: Choices): Reading {
  if (isTransposed(reading, choices))
    return withColumnsAsRows(reading, choices.transpose ? ON_REQUEST : BY_LABELS);
  const overruled = reading.byColumns && choices.transpose === undefined;
  return overruled ? { ...reading, notices: [...reading.notices, DESPITE_LABELS] } : reading;
}

/** Applies the user's choices to a table or a script's matrix, and checks every number. */
export function finish(unchecked: Unchecked, choices: Choices): Reading {
  const told = withDefaultsTold(unchecked);
  const { constants, matrix } = told;
  let { draft, notices } = oriented(told, choices);
  if (constants?.size) {
    draft = withSliders(draft, constants);
    const names = draft.parameters?.map(({ name }) => name);
    if (names) notices = [...notices, `Made a slider for ${listText(names)}.`];
  }
  const asked = {
    draft: withSettings(draft, choices.set),
    notices,
    matrix: draft.parameters ? undefined : matrix,
  };
  const scaled = choices.normalize ? withRowsNormalised(asked) : asked;
  return settle(withoutEmptyRows(withPercentages(scaled)), validateSource);
}

/** The same for a model file, where nothing is guessed. */
export function finishModelFile(file: Reading, { normalize, transpose, set }: Choices): Reading {
  if (file.draft.formulas && (normalize || transpose))
    throw new InputError(
      "A model in formulas has no matrix to normalise or transpose. Mend its formulas instead.",
    );
  const asked = { ...file, draft: withSettings(file.draft, set) };
  const turned = transpose ? withoutEmptyRows(withColumnsAsRows(asked, ON_REQUEST)) : asked;
  return settle(normalize ? withRowsNormalised(turned) : turned, validateSource);
}

/** The draft with its constants worked out, for looking at its sums. */
export const plainDraft = ({ draft, constants }: Unchecked): Draft =>
  constants?.size ? inNumbers(draft, constants) : draft;
