import { type ReactNode, useMemo, useState } from "react";
import type { MatrixMend, Mends, Reading } from "../../formats/read/reading.ts";
import { matchStates, replaceTransitions } from "../../model/bulk-edits.ts";
import { actionNames, type Draft } from "../../model/draft.ts";
import { closeDialog, type Incoming, useDialog } from "../../store/dialog.ts";
import { currentDraft, edit } from "../../store/document.ts";
import { openImported } from "../../store/keeping.ts";
import { useInLesson } from "../../store/lesson.ts";
import { chosenAction, setView } from "../../store/view.ts";
import { ActionSelect } from "../shared/ActionSelect.tsx";
import { attempt } from "../shared/attempt.ts";
import { Dialog } from "../shared/Dialog.tsx";
import { shorten } from "../shared/text.ts";
import { PreviewTable } from "./PreviewTable.tsx";
import "./files.css";

const MEND_LABELS: Record<MatrixMend, string> = { normalize: "Normalise the rows", transpose: "Transpose" };

const NO_MENDS: Mends = {};

function open(draft: Draft): void {
  openImported(draft);
  closeDialog();
}

function Replace({ reading: { draft, matrix } }: { reading: Reading }): ReactNode {
  const { states } = currentDraft();
  const [action, setAction] = useState(chosenAction(states));
  const inLesson = useInLesson();
  const ids =
    matrix && !inLesson && states.length ? matchStates(currentDraft(), draft, matrix === "labelled") : null;
  if (!ids) return null;
  const names = actionNames(states);

  function replace(): void {
    edit((current) => replaceTransitions(current, action, draft, ids ?? []));
    setView({ action });
    closeDialog();
  }

  return (
    <>
      <button type="button" title="Keeps the present model’s r, c and β" onClick={replace}>
        Replace only the transitions of “{shorten(action, 16)}”
      </button>
      {names.length > 1 && (
        <ActionSelect label="Action to replace" names={names} action={action} onChoose={setAction} />
      )}
    </>
  );
}

function Preview({ incoming }: { incoming: Incoming }): ReactNode {
  // A second file dropped on the preview starts with no mends.
  const [chosen, setChosen] = useState({ incoming, mends: NO_MENDS });
  const mends = chosen.incoming === incoming ? chosen.mends : NO_MENDS;
  const { reading, error } = useMemo(() => attempt(incoming, mends), [incoming, mends]);
  const { draft, notices = [] } = reading ?? error.offer;
  const mend = error?.offer.mend;
  return (
    <Dialog
      title={`${draft ? "Check" : "Cannot open"} ${shorten(incoming.name, 50) || "the pasted text"}`}
      wide={draft !== undefined}
      onClose={closeDialog}
    >
      {error && (
        <p className="refusal" role="alert">
          {error.message}
        </p>
      )}
      {notices.length > 0 && (
        <ul className="notices" aria-label="Guesses and repairs">
          {notices.map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
      {draft && !draft.formulas && <PreviewTable draft={draft} />}
      <div className="dialog-row">
        {mend && !mends[mend] && (
          <button
            type="button"
            className="primary"
            onClick={() => setChosen({ incoming, mends: { ...mends, [mend]: true } })}
          >
            {MEND_LABELS[mend]}
          </button>
        )}
        {draft && (
          <button type="button" className={reading && "primary"} onClick={() => open(draft)}>
            {reading ? "Open this model" : "Mend it in the editor"}
          </button>
        )}
        {reading?.matrix && (
          <button
            type="button"
            aria-pressed={mends.transpose === true}
            onClick={() => setChosen({ incoming, mends: { ...mends, transpose: !mends.transpose } })}
          >
            Swap rows and columns
          </button>
        )}
        {error && mends !== NO_MENDS && (
          <button type="button" onClick={() => setChosen({ incoming, mends: NO_MENDS })}>
            Back to the original
          </button>
        )}
        {reading && <Replace reading={reading} />}
        <button type="button" className="tools" onClick={closeDialog}>
          Keep my model
        </button>
      </div>
    </Dialog>
  );
}

export default function PreviewDialog(): ReactNode {
  const { incoming } = useDialog();
  return incoming && <Preview incoming={incoming} />;
}
