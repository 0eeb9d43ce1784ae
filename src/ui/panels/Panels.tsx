import * as Tabs from "@radix-ui/react-tabs";
import { type ComponentType, lazy, type ReactNode } from "react";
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
};

/** In a larger model a tab waits for α to rest, and leaves the frames to the pictures. */
const MOST_LIVE_STATES = 100;

function PanelFor({ tab, shown, behind }: { tab: Tab; shown: Shown | null; behind?: boolean }): ReactNode {
  const [, Panel] = PANELS[tab];
  const hidden = useAnswerHidden() && tab !== "yours";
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
  const large = useResults(({ result }) => (result?.model.states.length ?? 0) > MOST_LIVE_STATES);
  return <PanelFor tab={tab} {...useRestedShown(large)} />;
}

export function Panels(): ReactNode {
  const tab = useView((view) => view.tab);
  return (
    <Tabs.Root className="panels" value={tab} onValueChange={(value) => openTab(value as Tab)}>
      <Tabs.List className="tab-list" aria-label="Views">
        {TABS.map((name) => (
          <Tabs.Trigger key={name} value={name}>
            {PANELS[name][0]}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {TABS.map((name) => (
        <Tabs.Content key={name} value={name}>
          <OpenPanel tab={name} />
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
