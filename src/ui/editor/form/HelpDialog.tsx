import type { ReactNode } from "react";
import { FUNCTIONS } from "../../../formulas/functions.ts";
import { closeDialog } from "../../../store/dialog.ts";
import { Dialog } from "../../shared/Dialog.tsx";
import { Glossary } from "../../shared/Glossary.tsx";

const HELP = {
  Formulas: [
    ["+ - * / ^", "Worked out in exact fractions"],
    ["< <= = != >= >", "1 if true and 0 if false. They chain: 0 < i < n"],
    ["and, or, not", "Anything but 0 counts as true"],
    ["a new name", "Is offered a slider. Enter takes the offer"],
    ["the rest", "In one cell of a matrix row: what the others leave of 1"],
  ],
  "The form": [
    ["The state is", "One whole number or more. Only states that the start can reach are made"],
    ["moves to", "New values, all from the old state. A blank one stays as it was"],
    ["for", "One copy of a move or an action for each number of a range"],
    ["when", "The move or action exists only where this is true"],
    ["end", "A named state with a reward and no actions, such as bust"],
    ["shorthand", "A name for a formula that several fields use"],
  ],
  Functions: [...FUNCTIONS.values()].map(({ usage, meaning }) => [usage, meaning] as const),
} as const;

export default function HelpDialog(): ReactNode {
  return (
    <Dialog title="Writing formulas" wide onClose={closeDialog}>
      <Glossary sections={HELP} />
    </Dialog>
  );
}
