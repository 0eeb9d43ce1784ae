import { type ReactNode, useId, useState } from "react";
import type { Coin } from "../../../analysis/working/coin.ts";
import type { Group } from "../../../analysis/working/page.ts";
import {
  coinQuestion,
  coinRecipe,
  type Judgement,
  judgeChance,
  judgeSwitch,
} from "../../../analysis/working/practice.ts";
import type { Contest } from "../../../analysis/working/switches.ts";
import type { Trace } from "../../../analysis/working/trace.ts";
import { pointingAt } from "../../shared/pointing.ts";
import { Switches } from "./Parts.tsx";

interface Asking {
  readonly trace: Trace;
  /** A null judgement is for a student who gives up. */
  readonly onJudged: (judgement: Judgement | null) => void;
}

function ShowMe({ onJudged }: Pick<Asking, "onJudged">): ReactNode {
  return (
    <button type="button" className="link" onClick={() => onJudged(null)}>
      Show me
    </button>
  );
}

const unjudged = (group: Group, lines?: number): Group => ({
  ...group,
  chosen: false,
  note: undefined,
  lines: group.lines.slice(0, lines),
});

/** A switch's arithmetic appears once it has been tried. A large model lists no worths, so there only the ratio waits. */
export function PickSwitch({ trace, contest, onJudged }: Asking & { contest: Contest }): ReactNode {
  const [tried, setTried] = useState<number | null>(null);
  const { candidates, part } = contest;
  function pick(place: number | null): void {
    setTried(place);
    onJudged(judgeSwitch(trace, contest, place === null ? null : candidates[place]));
  }
  return (
    <div className="part wide">
      <h4>Which switch comes next?</h4>
      <p className="says">{part.text} Pick the best ratio of extra value to extra time.</p>
      {!trace.whole && (
        <Switches groups={part.groups.map((group) => unjudged(group, 2))} model={trace.model} />
      )}
      <p className="answer-row">
        {candidates.map((candidate, k) => (
          <button
            type="button"
            key={candidate.column.index}
            onClick={() => pick(k)}
            {...pointingAt(trace.model.states[candidate.column.state].id)}
          >
            {part.groups[k].title}
          </button>
        ))}
        <button type="button" onClick={() => pick(null)}>
          No switch adds value
        </button>
        <ShowMe onJudged={onJudged} />
      </p>
      {tried !== null && <Switches groups={[unjudged(part.groups[tried])]} model={trace.model} />}
    </div>
  );
}

export function TypeChance({ trace, coin, onJudged }: Asking & { coin: Coin }): ReactNode {
  const [typed, setTyped] = useState("");
  const id = useId();
  return (
    <form
      className="part"
      onSubmit={(event) => {
        event.preventDefault();
        onJudged(judgeChance(coin, typed));
      }}
    >
      <h4>
        <label htmlFor={id}>{coinQuestion(trace, coin)}</label>
      </h4>
      <p className="says">{coinRecipe(trace, coin)}</p>
      <p className="answer-row">
        <input
          id={id}
          type="text"
          autoComplete="off"
          spellCheck={false}
          placeholder="a fraction or a decimal"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <button type="submit" className="primary">
          Check
        </button>
        <ShowMe onJudged={onJudged} />
      </p>
    </form>
  );
}
