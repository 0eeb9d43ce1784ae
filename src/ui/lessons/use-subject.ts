import { useMemo, useState } from "react";
import type { Subject } from "../../analysis/live/subject.ts";
import type { TypedRule } from "../../analysis/typed-rule.ts";
import { isSameSource } from "../../formulas/build.ts";
import type { Draft } from "../../model/draft.ts";
import { useBuilt } from "../../store/building.ts";
import { useDocument } from "../../store/document.ts";
import { useResults } from "../../store/results.ts";
import { useYourRule } from "../../store/your-rule.ts";

/** The solved page as a subject for live values; null while it is being solved. */
export function usePageSubject(): Subject | null {
  const model = useBuilt((built) => built.model);
  const curves = useResults(({ result }) =>
    result?.model === model && result.stage === "done" ? result : null,
  );
  const alpha = useDocument(({ draft }) => draft.alpha);
  const parameters = useDocument(({ draft }) => draft.parameters);
  const rule = useYourRule();
  return useMemo(
    () => curves && { model: curves.model, curves, alpha, parameters, rule },
    [curves, alpha, parameters, rule],
  );
}

/** The last value that was not null. */
function useLast<T>(value: T | null): T | null {
  const [last, setLast] = useState(value);
  if (value !== null && value !== last) setLast(value);
  return value ?? last;
}

/** Text follows the page. A question stays with its own draft and rule, or a right answer could turn wrong. */
export function useStepSubject(fixed: { draft: Draft; rule: TypedRule | null } | null): Subject | null {
  const page = usePageSubject();
  const isOwnModel = useDocument(({ draft }) => !fixed || isSameSource(draft, fixed.draft));
  const last = useLast(isOwnModel ? page : null);
  const [model, curves, draft, rule] = [last?.model, last?.curves, fixed?.draft, fixed?.rule];
  const own = useMemo(
    () =>
      model &&
      curves &&
      draft &&
      rule && { model, curves, alpha: draft.alpha, parameters: draft.parameters, rule },
    [model, curves, draft, rule],
  );
  return fixed ? (own ?? null) : last;
}
