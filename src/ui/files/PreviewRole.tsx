import type { ReactNode } from "react";
import type { Role } from "../../formats/read/reading.ts";
import { CHOOSABLE_ROLES } from "../../formats/read/roles.ts";

export const ROLE_LABELS: Record<Role, string> = {
  names: "names",
  probabilities: "chances",
  initial: "start β",
  reward: "reward r",
  cost: "cost c",
  mayStop: "may stop",
  action: "action",
  to: "next state",
  setting: "constant",
  ignored: "ignored",
};

interface Props {
  readonly of: "row" | "column";
  readonly number: number;
  /** Undefined while nothing has been read or chosen. */
  readonly role?: Role;
  /** Without it, the role is only shown. */
  readonly onChoose?: (role: Role) => void;
}

export function PreviewRole({ of, number, role, onChoose }: Props): ReactNode {
  if (!onChoose) return <span className="role">{role && ROLE_LABELS[role]}</span>;
  return (
    <select
      aria-label={`What ${of} ${number} is`}
      value={role ?? ""}
      onChange={(event) => onChoose(event.target.value as Role)}
    >
      {!role && (
        <option value="" disabled>
          not set
        </option>
      )}
      {[...new Set(CHOOSABLE_ROLES[of].concat(role ?? []))].map((option) => (
        <option key={option} value={option}>
          {ROLE_LABELS[option]}
        </option>
      ))}
    </select>
  );
}
