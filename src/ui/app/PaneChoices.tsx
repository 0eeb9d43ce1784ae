import type { ReactNode } from "react";
import { enlarge, type Pane, resetSizes, usePanes } from "../../store/panes.ts";
import { Menu } from "../shared/Menu.tsx";

type Choice = readonly [pane: Pane, name: string, key: string];

export const PANE_CHOICES: readonly Choice[] = [
  ["editor", "Model", "M"],
  ["graph", "Graph", "G"],
  ["curve", "Curve", "C"],
  ["tabs", "Tabs", "T"],
];

/** Buttons, since radio buttons would take the arrow keys that step along the curve. */
export function PaneBar({ usual }: { usual: string }): ReactNode {
  const enlarged = usePanes((panes) => panes.enlarged);
  return (
    <fieldset className="pane-bar" aria-label="Show">
      <button type="button" aria-pressed={!enlarged} onClick={() => enlarge(null)}>
        {usual}
      </button>
      {PANE_CHOICES.map(([pane, name, key]) => (
        <button
          type="button"
          key={pane}
          title={`Key: ${key}`}
          aria-keyshortcuts={key}
          aria-pressed={pane === enlarged}
          onClick={() => enlarge(pane)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}

export function PaneMenu(): ReactNode {
  const resized = usePanes(({ sizes }) => Object.values(sizes).some(Boolean));
  return (
    <Menu className="large-screens" label="View">
      {(close) => (
        <>
          {PANE_CHOICES.map(([pane, name, key]) => (
            <button
              type="button"
              key={pane}
              aria-keyshortcuts={key}
              onClick={() => {
                close();
                enlarge(pane);
              }}
            >
              Enlarge the {name.toLowerCase()} <span aria-hidden="true">{key}</span>
            </button>
          ))}
          <button
            type="button"
            disabled={!resized}
            onClick={() => {
              close();
              resetSizes();
            }}
          >
            Reset the sizes
          </button>
        </>
      )}
    </Menu>
  );
}
