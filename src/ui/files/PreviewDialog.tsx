import { type ReactNode, useState } from "react";
import type { Attempt } from "../../formats/read/attempt.ts";
import type { Choices, Reading } from "../../formats/read/reading.ts";
import { matchStates, replaceTransitions } from "../../model/bulk-edits.ts";
import { actionNames, type Draft } from "../../model/draft.ts";
import { closeDialog } from "../../store/dialog.ts";
import { currentDraft, edit } from "../../store/document.ts";
import { openImported } from "../../store/keeping.ts";
import { useInLesson } from "../../store/lesson.ts";
import { readAgain, useOpening } from "../../store/opening.ts";
import { chosenAction, setView } from "../../store/view.ts";
import { ActionSelect } from "../shared/ActionSelect.tsx";
import { Dialog } from "../shared/Dialog.tsx";
import { reportingFailure } from "../shared/incoming.ts";
import { useLasting } from "../shared/Stale.tsx";
import { shorten } from "../shared/text.ts";
import { PreviewChoices } from "./PreviewChoices.tsx";
import { PreviewSource } from "./PreviewSource.tsx";
import { PreviewTable } from "./PreviewTable.tsx";
import "./files.css";
import "./preview.css";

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

const choose = (choices: Choices): void =>
  void reportingFailure("It was not opened.", () => readAgain(choices));

function Progress({ share }: { share: number }): ReactNode {
  return (
    <div className="dialog-row">
      <progress className="reading-progress" aria-label="Reading" value={share || undefined} />
      <button type="button" onClick={closeDialog}>
        Cancel
      </button>
    </div>
  );
}

function Preview({ attempt: { reading, error } }: { attempt: Attempt }): ReactNode {
  const { choices, share } = useOpening();
  const { draft, notices = [], survey = {} } = reading ?? error.offer;
  const mend = error?.offer.mend;
  const isStale = share !== null;
  const isSlow = useLasting(isStale);
  const swap = (): void => choose({ ...choices, transpose: !(choices.transpose ?? survey.transposed) });
  const { rows, columns, encoding } = choices;
  const isChanged = rows || columns || choices.normalize || choices.transpose !== undefined;
  const faultyLine = Number(/^Line (\d+)/.exec(error?.message ?? "")?.[1]) || undefined;
  return (
    <div className="preview-body" data-stale={isStale}>
      <PreviewChoices survey={survey} choices={choices} onChoose={choose} />
      {error && (
        <p className={error.offer.question && !draft ? "caution question" : "refusal"} role="alert">
          {error.message}
        </p>
      )}
      {notices.length > 0 && (
        <ul className="notices" aria-label="Guesses and repairs">
          {[...new Set(notices)].map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
      <div className="preview-panes">
        {survey.excerpt && survey.excerpt.rows.length > 0 && (
          <PreviewSource
            excerpt={survey.excerpt}
            roles={{ rows, columns }}
            isRead={draft !== undefined}
            asks={error?.offer.question === "roles"}
            faultyLine={faultyLine}
            onChoose={(roles) =>
              choose({ encoding, sheet: survey.sheet, transpose: choices.transpose, ...roles })
            }
          />
        )}
        {draft && !draft.formulas && <PreviewTable draft={draft} />}
      </div>
      {isSlow && <Progress share={share ?? 0} />}
      <div className="dialog-row">
        {mend === "transpose" && (
          <button type="button" className="primary" onClick={swap}>
            Transpose
          </button>
        )}
        {mend === "normalize" && !choices.normalize && (
          <button type="button" className="primary" onClick={() => choose({ ...choices, normalize: true })}>
            Normalise the rows
          </button>
        )}
        {draft && (
          <button
            type="button"
            className={reading && "primary"}
            disabled={isStale}
            onClick={() => open(draft)}
          >
            {reading ? "Open this model" : "Mend it in the editor"}
          </button>
        )}
        {survey.transposed !== undefined && (mend !== "transpose" || choices.transpose !== undefined) && (
          <button type="button" aria-pressed={survey.transposed} onClick={swap}>
            Swap rows and columns
          </button>
        )}
        {isChanged && (
          <button
            type="button"
            onClick={() =>
              choose({ encoding, sheet: choices.sheet, matrix: rows || columns ? undefined : choices.matrix })
            }
          >
            Back to the original
          </button>
        )}
        {reading && !isStale && <Replace reading={reading} />}
        <button type="button" className="tools" onClick={closeDialog}>
          Keep my model
        </button>
      </div>
    </div>
  );
}

export default function PreviewDialog(): ReactNode {
  const { incoming, attempt, share } = useOpening();
  const { draft, survey } = attempt?.reading ?? attempt?.error.offer ?? {};
  const verb = !attempt ? "Reading" : draft || attempt.error?.offer.question ? "Check" : "Cannot open";
  return (
    incoming && (
      <Dialog
        title={`${verb} ${shorten(incoming.name, 50) || "the pasted text"}`}
        wide={Boolean(draft ?? survey?.excerpt)}
        onClose={closeDialog}
      >
        {attempt ? <Preview attempt={attempt} /> : <Progress share={share ?? 0} />}
      </Dialog>
    )
  );
}
