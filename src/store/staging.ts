import type { Scene } from "../formats/lesson/read.ts";
import type { Setting } from "../formats/lesson/setting.ts";
import type { Draft } from "../model/draft.ts";
import { cached, indicesWhere, type Model } from "../model/model.ts";
import { newKey, useDocument } from "./document.ts";
import { applyViewParameters } from "./link-view.ts";
import { enlarge } from "./panes.ts";
import { restorePins } from "./pins.ts";
import { setView } from "./view.ts";

/** Steps about one model share a key, so that the picture holds still between them. */
const keyOf = cached((_base: Draft) => newKey());

/** Puts a step's model on the page, with nothing to undo. */
export function stageSetting({ base, draft, pins }: Setting): void {
  useDocument.setState({ key: keyOf(base), draft, past: [], future: [], gesture: null });
  restorePins(pins);
  enlarge(null);
}

export function stageView({ view = [], hide = false }: Scene): void {
  applyViewParameters(new URLSearchParams([["v", "1"], ...view]));
  setView({ answerHidden: hide, axisReach: 1, pointed: null });
}

/** The pictures by variables mark one state only, and do that for the chosen one. */
const MOST_STATES_LIT_ALIKE = 10;

export function lightStates(names: readonly string[], { states }: Model): void {
  const lit = indicesWhere(states, ({ name }) => names.includes(name)).map((index) => states[index].id);
  setView({ lit, selected: states.length > MOST_STATES_LIT_ALIKE ? (lit[0] ?? null) : null });
}
