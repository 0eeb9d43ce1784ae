import { type ReactNode, useMemo } from "react";
import { homeworkOf, type Wording } from "../../analysis/exercises/homework.ts";
import type { Found } from "../../analysis/exercises/search.ts";
import { fairnessText, shortfallOf } from "../../analysis/exercises/shortfall.ts";
import { formatCount, plural } from "../../model/display.ts";
import { Downloads } from "./Downloads.tsx";
import { Preview } from "./Preview.tsx";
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
  readonly linksOnSheet: boolean;
}

export function Outcome({
  search: { found, soFar },
  faulty,
  count,
  wording,
  address,
  linksOnSheet,
}: Props): ReactNode {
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
      <Downloads {...{ homework, address, linksOnSheet }} />
      <Preview homework={homework} />
    </div>
  );
}
