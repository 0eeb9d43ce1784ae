import { type ReactNode, useEffect, useState } from "react";
import { ruleText } from "../../analysis/words.ts";
import { formatDecimal } from "../../model/display.ts";
import { useDocument } from "../../store/document.ts";
import { type Shown, useResults } from "../../store/results.ts";
import { isAnswerHidden } from "../../store/view.ts";

const REST_MS = 700;

function announcement({ result, solution, alpha }: Shown): string {
  const rule = ruleText(result.model, solution);
  return `${alpha ? `At α ${formatDecimal(solution.alpha)}` : "With no budget"}, the ${solution.attained ? "best value" : "supremum"} is ${formatDecimal(solution.value)}. ${rule}`;
}

/** Tells a screen reader the result once it has stopped changing, and only after the user has changed something. */
export function Announcer(): ReactNode {
  const [text, setText] = useState("");
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const firstDraft = useDocument.getState().draft;
    const unsubscribe = useResults.subscribe(({ shown }, before) => {
      if (shown === before.shown) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        const silent = !shown || isAnswerHidden() || useDocument.getState().draft === firstDraft;
        setText(silent ? "" : announcement(shown));
      }, REST_MS);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, []);
  return (
    <p className="for-readers" role="status" aria-label="Result">
      {text}
    </p>
  );
}
