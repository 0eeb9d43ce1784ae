import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Choices, Excerpt, Role } from "../../formats/read/reading.ts";
import { shorten } from "../shared/text.ts";
import { PreviewRole, ROLE_LABELS } from "./PreviewRole.tsx";

type Roles = Pick<Choices, "rows" | "columns">;

interface Props {
  readonly excerpt: Excerpt;
  readonly roles: Roles;
  /** Without a reading, the excerpt's roles mean nothing. */
  readonly isRead: boolean;
  /** The reader has asked what the rows and columns are. */
  readonly asks: boolean;
  /** The line that a refusal names. */
  readonly faultyLine?: number;
  readonly onChoose: (roles: Roles) => void;
}

function Lines({
  excerpt: { rows },
  isRead,
  faultyLine,
}: Pick<Props, "excerpt" | "isRead" | "faultyLine">): ReactNode {
  return (
    <table className="lines">
      <tbody>
        {rows.map(({ number, cells, role }, k) => (
          <tr key={number} data-role={number === faultyLine ? "fault" : isRead ? role : undefined}>
            <th scope="row">{number}</th>
            <td className="role">
              {number === faultyLine
                ? "fault"
                : isRead && role !== "ignored" && role !== rows[k - 1]?.role && ROLE_LABELS[role]}
            </td>
            <td>{cells[0]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cells({
  excerpt: { rows, columns = [] },
  roles,
  isRead,
  onChoose,
}: Pick<Props, "excerpt" | "roles" | "isRead"> & Partial<Pick<Props, "onChoose">>): ReactNode {
  const columnRoles = columns.map((role, k) => roles.columns?.[k + 1] ?? (isRead ? role : undefined));
  const chooser = (of: keyof Roles, number: number): ((role: Role) => void) | undefined =>
    onChoose && ((role) => onChoose({ ...roles, [of]: { ...roles[of], [number]: role } }));
  return (
    <table>
      <thead>
        <tr>
          <td />
          {columnRoles.map((role, k) => (
            <th scope="col" key={k}>
              <PreviewRole of="column" number={k + 1} role={role} onChoose={chooser("columns", k + 1)} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ number, cells, role: read }) => {
          const role = roles.rows?.[number] ?? (isRead ? read : undefined);
          return (
            <tr key={number} data-role={role}>
              <th scope="row">
                <span className="row-number">{number}</span>
                <PreviewRole of="row" number={number} role={role} onChoose={chooser("rows", number)} />
              </th>
              {role === "ignored" && cells.slice(1).every((cell) => !cell.trim()) ? (
                <td colSpan={columnRoles.length}>{shorten(cells[0] ?? "", 60)}</td>
              ) : (
                columnRoles.map((own, k) => (
                  <td key={k} data-role={own}>
                    {shorten(cells[k] ?? "", 16)}
                  </td>
                ))
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** The input, with what each line, row and column became. */
export function PreviewSource({ excerpt, roles, isRead, asks, faultyLine, onChoose }: Props): ReactNode {
  const [isCorrecting, setCorrecting] = useState(asks);
  const scroller = useRef<HTMLElement>(null);
  const isGrid = excerpt.columns !== undefined;
  const firstRead = isGrid
    ? undefined
    : (faultyLine ?? excerpt.rows.find(({ role }) => role === "probabilities")?.number);
  useEffect(() => {
    if (asks) setCorrecting(true);
  }, [asks]);
  useEffect(() => {
    const row =
      firstRead &&
      scroller.current?.querySelector<HTMLElement>(
        `tr[data-role="${faultyLine ? "fault" : "probabilities"}"]`,
      );
    if (row) scroller.current?.scrollTo({ top: row.offsetTop - 5 * row.offsetHeight });
  }, [firstRead, faultyLine]);
  return (
    <div>
      <div className="preview-head">
        <h3>Source{excerpt.isCut && <span className="quiet">, in part</span>}</h3>
        {isGrid && (
          <button type="button" aria-pressed={isCorrecting} onClick={() => setCorrecting(!isCorrecting)}>
            Correct rows and columns
          </button>
        )}
      </div>
      <section ref={scroller} className="state-table preview source" aria-label="The source" tabIndex={0}>
        {isGrid ? (
          <Cells
            isRead={isRead}
            excerpt={excerpt}
            roles={roles}
            onChoose={isCorrecting ? onChoose : undefined}
          />
        ) : (
          <Lines isRead={isRead} excerpt={excerpt} faultyLine={faultyLine} />
        )}
      </section>
    </div>
  );
}
