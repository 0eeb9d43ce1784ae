import type { ReactNode } from "react";
import type { Group, Part } from "../../../analysis/working/page.ts";
import type { Model } from "../../../model/model.ts";
import { Icon } from "../../shared/Icon.tsx";
import { pointingAt, useIsPointed } from "../../shared/pointing.ts";
import { classes } from "../../shared/text.ts";
import { Arithmetic } from "./Arithmetic.tsx";

const linesOf = (lines: Group["lines"]): ReactNode =>
  lines.map((line, k) => <Arithmetic key={k} line={line} />);

/** Pointing at a switch lights its state. */
function SwitchCard({ id, group: { title, lines, note, chosen } }: { id: number; group: Group }): ReactNode {
  return (
    <div className={classes("switch", chosen && "chosen", useIsPointed(id) && "pointed")} {...pointingAt(id)}>
      <p className="switch-head">
        <strong>{title}</strong>
        <span>
          {chosen && <Icon name="check" />} {note}
        </span>
      </p>
      {linesOf(lines)}
    </div>
  );
}

export function Switches({ groups, model }: { groups: readonly Group[]; model: Model }): ReactNode {
  return (
    <div className="switches">
      {groups.map(
        (group, k) =>
          group.state !== undefined && <SwitchCard key={k} id={model.states[group.state].id} group={group} />,
      )}
    </div>
  );
}

function GroupView({ group: { kind, title, lines } }: { group: Group }): ReactNode {
  if (kind === "detail") {
    return (
      <details>
        <summary>{title}</summary>
        {linesOf(lines)}
      </details>
    );
  }
  return (
    <div className={kind}>
      {title && <p className="quiet">{title}</p>}
      {linesOf(lines)}
    </div>
  );
}

function PartView({ part, model }: { part: Part; model: Model }): ReactNode {
  const { title, text, groups, conclusion } = part;
  const switches = groups.some(({ kind }) => kind === "switch");
  return (
    <div className={classes("part", part.wide && "wide")}>
      <h4>{title}</h4>
      {text && <p className={groups[0]?.kind === "answers" ? "conclusion" : "says"}>{text}</p>}
      {switches ? (
        <Switches groups={groups} model={model} />
      ) : (
        groups.map((group, k) => <GroupView key={k} group={group} />)
      )}
      {conclusion && <p className="conclusion">{conclusion}</p>}
    </div>
  );
}

export const partsOf = (parts: readonly Part[], model: Model): ReactNode =>
  parts.map((part) => <PartView key={part.title} part={part} model={model} />);
