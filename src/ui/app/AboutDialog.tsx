import { type ReactNode, useState } from "react";
import { TERMS } from "../../content/terms.ts";
import { closeDialog, useDialog } from "../../store/dialog.ts";
import { fetchText } from "../files/offline-copy.ts";
import { LICENCES_FILE, LICENCES_ID } from "../files/offline-ids.ts";
import { Choice } from "../shared/Choice.tsx";
import { Dialog } from "../shared/Dialog.tsx";
import { Glossary } from "../shared/Glossary.tsx";
import { KEYS } from "./keys.ts";

const PARTS = [
  ["words", "Words"],
  ["keys", "Keys"],
  ["source", "Source"],
] as const;

const { start, reward, cost, chance, action, budget, ...results } = TERMS;
const WORDS = {
  "The problem": [start, reward, cost, chance, action, budget],
  "The answer": Object.values(results),
};

function Source(): ReactNode {
  return (
    <div className="source">
      <p>
        The problem, and the four-state example that the page opens on, come from Masayuki Horiguchi’s paper{" "}
        <cite>Markov Decision Processes with a Constrained Stopping Time</cite>. “The paper” always means that
        one. It shows that the best rule solves a linear program, and that it needs a coin in one state at
        most.
      </p>
      <p>If you read it beside this page:</p>
      <ul>
        <li>It gives the example’s value as 611/195. In lowest terms that is the 47/15 shown here.</li>
        <li>Its formula adds the cost c, and its example subtracts it. Here c is always subtracted.</li>
        <li>
          It gives 75/82 for stopping in states 1 and 2. That is the rule’s mean number of moves; it earns
          251/82.
        </li>
        <li>If a loop pays and the way into it loses, no rule may be best. The last lesson shows this.</li>
      </ul>
    </div>
  );
}

function Licences(): ReactNode {
  const [text, setText] = useState(document.getElementById(LICENCES_ID)?.textContent);
  const load = (): unknown =>
    text ?? fetchText(LICENCES_FILE).then(setText, (error: Error) => setText(error.message));
  return (
    <details onToggle={load}>
      <summary>Licences of this program and its parts</summary>
      <pre tabIndex={0}>{text}</pre>
    </details>
  );
}

export default function AboutDialog(): ReactNode {
  const [part, setPart] = useState(useDialog.getState().open);
  return (
    <Dialog title="Help" wide onClose={closeDialog}>
      <div className="help-parts">
        <Choice label="Help on" value={part} options={PARTS} onChange={setPart} />
      </div>
      {part === "source" ? <Source /> : <Glossary sections={part === "keys" ? KEYS : WORDS} />}
      <Licences />
    </Dialog>
  );
}
