import { withPositions } from "../../layout/positions.ts";
import type { Draft } from "../../model/draft.ts";
import { cached } from "../../model/model.ts";
import { newKey, type Snapshot, useDocument } from "../../store/document.ts";
import { enlarge } from "../../store/panes.ts";
import { setView } from "../../store/view.ts";
import { changeYourRule } from "../../store/your-rule.ts";
import type { Step } from "./lesson.ts";

/** Steps about one model share its snapshot, so that it is solved once and the picture holds still between them. */
export const snapshotOf: (build: () => Draft) => Snapshot = cached((build) => ({
  key: newKey(),
  draft: withPositions(build()),
}));

/** Sets the real views up for a step. */
export function stage({ model, alpha, view, question, earlySteps }: Step): void {
  const { key, draft } = snapshotOf(model);
  useDocument.setState({ key, draft: { ...draft, alpha }, past: [], future: [], gesture: null });
  setView({
    tab: "solution",
    deterministic: false,
    deadline: false,
    edgeWeight: "probability",
    axisEnd: null,
    axisReach: 1,
    ...view,
    answerHidden: question !== undefined,
  });
  enlarge(null);
  if (earlySteps) changeYourRule({ earlySteps });
  window.scrollTo({ top: 0 });
}
