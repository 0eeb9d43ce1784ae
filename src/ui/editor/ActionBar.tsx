import { type ReactNode, useState } from "react";
import { addAction, newActionName, removeAction, renameAction } from "../../model/edits.ts";
import { quote } from "../../model/number-text.ts";
import { currentDraft, edit } from "../../store/document.ts";
import { type ActionChoice, ActionSelect } from "../shared/ActionSelect.tsx";
import { Choice } from "../shared/Choice.tsx";
import { CommitField } from "../shared/CommitField.tsx";
import { IconButton } from "../shared/Icon.tsx";
import { Term } from "../shared/Term.tsx";

const MOST_TAB_LETTERS = 34;

export function ActionPicker({ names, action, onChoose }: ActionChoice): ReactNode {
  if (names.length === 0) return <span className="quiet">none yet</span>;
  if (names.join("   ").length <= MOST_TAB_LETTERS) {
    return (
      <Choice
        label="Action shown"
        value={action}
        options={names.map((name) => [name, name])}
        onChange={onChoose}
      />
    );
  }
  return <ActionSelect label="Action shown" names={names} action={action} onChoose={onChoose} />;
}

export function ActionBar(props: ActionChoice): ReactNode {
  const { names, action, onChoose } = props;
  const [renaming, setRenaming] = useState(false);

  function rename(text: string): string | undefined {
    const name = text.trim();
    if (name === "") return "An action needs a name.";
    if (name !== action && names.includes(name)) return `There is already an action named ${quote(name)}.`;
    edit((draft) => renameAction(draft, action, name));
    onChoose(name);
  }

  function add(): void {
    const name = newActionName(currentDraft());
    edit((draft) => addAction(draft, name));
    onChoose(name);
    setRenaming(true);
  }

  return (
    <div className="action-bar">
      <span className="quiet">
        <Term name="action">Action</Term>
      </span>
      {renaming ? (
        <CommitField
          aria-label="Action name"
          value={action}
          autoFocus
          onFocus={(event) => event.target.select()}
          onCommit={rename}
          onLeave={() => setRenaming(false)}
        />
      ) : (
        <ActionPicker {...props} />
      )}
      <IconButton icon="plus" label="Add action" onClick={add} />
      {names.length > 0 && (
        <div className="tools">
          <button type="button" className="link" aria-label="Rename action" onClick={() => setRenaming(true)}>
            Rename
          </button>
          <button
            type="button"
            className="link"
            aria-label="Remove action"
            onClick={() => edit((draft) => removeAction(draft, action))}
          >
            Remove
          </button>
        </div>
      )}
    </div>
  );
}
