import { type ComponentType, type KeyboardEvent, lazy, type ReactNode } from "react";
import { type Shown, useResults } from "../../store/results.ts";
import { openTab, TABS, type Tab, useAnswerHidden, useView } from "../../store/view.ts";
import { Boundary } from "../shared/Boundary.tsx";
import { Stale } from "../shared/Stale.tsx";
import { useRestedShown } from "../shared/use-rested.ts";
import { SolutionPanel } from "./solution/SolutionPanel.tsx";
import "./panels.css";

const PANELS: Record<Tab, readonly [label: string, panel: ComponentType<{ shown: Shown }>]> = {
  solution: ["Solution", SolutionPanel],
  program: ["Program", lazy(() => import("./program/ProgramPanel.tsx"))],
  price: ["Price of time", lazy(() => import("./price/PricePanel.tsx"))],
  why: ["Why randomise", lazy(() => import("./why/WhyPanel.tsx"))],
  simulate: ["Simulate", lazy(() => import("./simulate/SimulatePanel.tsx"))],
  yours: ["Your rule", lazy(() => import("./yours/YourRulePanel.tsx"))],
  working: ["Working", lazy(() => import("./working/WorkingPanel.tsx"))],
};

/** These leave a hidden answer out by themselves. */
const DISCREET: readonly Tab[] = ["program", "yours", "working"];

/** In a larger model a tab waits for α to rest, and leaves the frames to the pictures. */
const MOST_LIVE_STATES = 100;
/** A dragged parameter solves at every step, and leaves less time still. */
const MOST_STATES_LIVE_WITH_MODEL = 12;

function PanelFor({ tab, shown, behind }: { tab: Tab; shown: Shown | null; behind?: boolean }): ReactNode {
  const [, Panel] = PANELS[tab];
  const hidden = useAnswerHidden() && !DISCREET.includes(tab);
  const waiting = (text: string): ReactNode => <p className="prose quiet">{text}</p>;
  return (
    <Stale className="panel" behind={behind}>
      <Boundary name="tab" className="prose" fallback={waiting("Loading…")}>
        {hidden ? (
          waiting("This would give the answer away.")
        ) : shown ? (
          <Panel shown={shown} />
        ) : (
          waiting("This appears once there is an answer.")
        )}
      </Boundary>
    </Stale>
  );
}

function OpenPanel({ tab }: { tab: Tab }): ReactNode {
  const states = useResults(({ result }) => result?.model.states.length ?? 0);
  return (
    <PanelFor
      tab={tab}
      {...useRestedShown(states > MOST_LIVE_STATES, states > MOST_STATES_LIVE_WITH_MODEL)}
    />
  );
}

const idOf = (tab: Tab): string => `tab-${tab}`;

/** A tab opens as it takes the focus. */
function moveFocus(event: KeyboardEvent, index: number): void {
  const places: Partial<Record<string, number>> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: -1,
  };
  const place = places[event.key];
  const next = place === undefined ? undefined : TABS.at(place % TABS.length);
  if (!next || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  document.getElementById(idOf(next))?.focus();
}

/** `alone` shows the open tab with no way to another. */
export function Panels({ alone }: { alone: boolean }): ReactNode {
  const tab = useView((view) => view.tab);
  if (alone) {
    return (
      <section className="panels" key={tab} aria-label={PANELS[tab][0]} tabIndex={0}>
        <OpenPanel tab={tab} />
      </section>
    );
  }
  const open = (name: Tab): void => {
    if (name !== useView.getState().tab) openTab(name);
  };
  return (
    <div className="panels">
      <div className="tab-list" role="tablist" aria-label="Views">
        {TABS.map((name, index) => (
          <button
            type="button"
            role="tab"
            key={name}
            id={idOf(name)}
            aria-selected={name === tab}
            aria-controls="tab-panel"
            tabIndex={name === tab ? 0 : -1}
            onFocus={() => open(name)}
            onClick={() => open(name)}
            onKeyDown={(event) => moveFocus(event, index)}
          >
            {PANELS[name][0]}
          </button>
        ))}
      </div>
      <div role="tabpanel" key={tab} id="tab-panel" aria-labelledby={idOf(tab)} tabIndex={0}>
        <OpenPanel tab={tab} />
      </div>
    </div>
  );
}
