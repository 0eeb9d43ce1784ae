import { useMemo } from "react";
import { create } from "zustand";
import type { Assessment } from "../analysis/markov-rule.ts";
import { readRule, type TypedRule } from "../analysis/typed-rule.ts";
import { useDocument } from "./document.ts";
import { createJob, type Reply } from "./job.ts";
import { useResults } from "./results.ts";

export interface YourRule extends TypedRule {
  readonly revision: number;
}

export const useYourRule = create<YourRule>(() => ({ earlySteps: 0, cells: {}, revision: 0 }));

export const changeYourRule = (change: Partial<TypedRule>): void =>
  useYourRule.setState(({ revision }) => ({ ...change, revision: revision + 1 }));

useDocument.subscribe((now, before) => {
  if (now.key !== before.key) changeYourRule({ earlySteps: 0, cells: {} });
});

const useAssessing = createJob<Assessment & { readonly request: number }>();

/** What the student's rule earns in the solved model. `latest` may be for the rule as it was a moment ago. */
export function useAssessment(wanted: boolean): Reply<Assessment> & { readonly error?: string } {
  const rule = useYourRule();
  const model = useResults(({ result }) => result?.model);
  const request = useResults(({ result }) => result?.request ?? 0);
  const { stages, error } = useMemo(
    () => (wanted && model ? readRule(model, rule) : {}),
    [wanted, model, rule],
  );
  const { current, latest } = useAssessing(
    stages
      ? {
          key: `${request} ${rule.revision}`,
          put: (engine) =>
            engine.assess(request, stages).then((assessment) => assessment && { ...assessment, request }),
        }
      : null,
  );
  return { current, latest: stages && latest?.request === request ? latest : null, error };
}
