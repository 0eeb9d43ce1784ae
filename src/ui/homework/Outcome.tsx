import { type ReactNode, useMemo } from "react";
import { homeworkOf, type Wording } from "../../analysis/exercises/homework.ts";
import type { Found } from "../../analysis/exercises/search.ts";
import { fairnessText, shortfallOf } from "../../analysis/exercises/shortfall.ts";
import { formatCount, plural } from "../../model/display.ts";
import type { HomeworkSettings } from "../../store/homework.ts";
import { Downloads } from "./Downloads.tsx";
import { Preview } from "./Preview.tsx";
import { driftFrom, recordOf } from "./saved-variants.ts";
import type { Search } from "./use-search.ts";

function Verdict({ found }: { found: Found }): ReactNode {
  const [headline, ...reasons] = shortfallOf(found) ?? [];
  return (
    <>
      {headline && (
        <div className="homework-caution">
          <strong>{headline}</strong>
          {reasons.map((reason) => (
            <p key={reason}>{reason}</p>
          ))}
        </div>
      )}
      {found.variants.length > 0 && (
        <p>
          <strong>{plural(found.variants.length, "variant")}.</strong> {fairnessText(found)}
        </p>
      )}
    </>
  );
}

interface Props {
  readonly search: Search;
  /** Whether a range must be mended before there can be a search. */
  readonly faulty: boolean;
  readonly count: number;
  readonly wording: Wording;
  readonly address: string;
  readonly settings: HomeworkSettings;
  readonly change: (some: HomeworkSettings) => void;
}

export function Outcome({
  search: { found, soFar },
  faulty,
  count,
  wording,
  address,
  settings: { saved, linksOnSheet = false },
  change,
}: Props): ReactNode {
  const drift = found && driftFrom(saved, found);
  const homework = useMemo(
    () => (found?.variants.length ? homeworkOf(found, wording) : null),
    [found, wording],
  );
  return (
    <div className="homework-outcome">
      <div role="status">
        {found ? (
          <Verdict found={found} />
        ) : faulty ? (
          <p>Mend the range to see the variants.</p>
        ) : (
          <p>
            Looking for fair variants…{" "}
            <span aria-hidden="true">
              {formatCount(Math.min(soFar, count))} of {formatCount(count)}
            </span>
          </p>
        )}
      </div>
      {drift && <p className="homework-caution">{drift}</p>}
      {homework?.warning && (
        <p className="homework-caution">The story may not fit every variant: see the note under it.</p>
      )}
      <Downloads
        {...{ homework, address, linksOnSheet }}
        onSaved={() => found && change({ saved: recordOf(found) })}
      />
      <Preview homework={homework} />
    </div>
  );
}
