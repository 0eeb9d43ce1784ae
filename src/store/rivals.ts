import type { Deadlines } from "../analysis/deadline.ts";
import type { DeterministicRules } from "../analysis/deterministic.ts";
import { useAxisEnd } from "./alpha-axis.ts";
import { createJob } from "./job.ts";
import { useResults } from "./results.ts";

const useEnumeration = createJob<DeterministicRules>();
const useInduction = createJob<Deadlines>();

const useRequest = (): number | undefined => useResults(({ result }) => result?.request);

/** Null while it is not wanted or not ready. */
export function useDeterministicRules(wanted: boolean): DeterministicRules | null {
  const request = useRequest();
  return useEnumeration(
    wanted && request ? { key: `${request}`, put: (engine) => engine.deterministicRules(request) } : null,
  ).current;
}

export function useDeadlines(wanted: boolean): Deadlines | null {
  const request = useRequest();
  const axisEnd = useAxisEnd();
  const horizon = useResults(({ shown }) =>
    Math.floor(Math.max(axisEnd, shown?.alpha ? shown.solution.alpha : 1)),
  );
  return useInduction(
    wanted && request
      ? { key: `${request} ${horizon}`, put: (engine) => engine.deadlines(request, horizon) }
      : null,
  ).current;
}
