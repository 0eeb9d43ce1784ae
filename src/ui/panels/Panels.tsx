import * as Tabs from "@radix-ui/react-tabs";
import type { ComponentType, ReactNode } from "react";
import { type Shown, useShown } from "../../store/results.ts";
import { setView, TABS, type Tab, useView } from "../../store/view.ts";
import { Stale } from "../shared/Stale.tsx";
import { SolutionPanel } from "./solution/SolutionPanel.tsx";
import "./panels.css";

const PANELS: Record<Tab, readonly [label: string, panel: ComponentType<{ shown: Shown }>]> = {
  solution: ["Solution", SolutionPanel],
};

function OpenPanel({ tab }: { tab: Tab }): ReactNode {
  const shown = useShown();
  const [, Panel] = PANELS[tab];
  return (
    <Stale className="panel">
      {shown ? <Panel shown={shown} /> : <p className="quiet">This appears once the model is solved.</p>}
    </Stale>
  );
}

export function Panels(): ReactNode {
  const tab = useView((view) => view.tab);
  return (
    <Tabs.Root className="panels" value={tab} onValueChange={(value) => setView({ tab: value as Tab })}>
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
