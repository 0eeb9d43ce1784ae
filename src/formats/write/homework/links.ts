import type { Exercise } from "../../../analysis/exercises/homework.ts";
import { pageAt } from "../../address.ts";
import { writeLink } from "../../link.ts";

export const PRACTICE_ONLY =
  "A link opens its variant in practice mode. The page can always solve it, so links are for practice and not for exams.";

/** The address must have passed `addressError`. */
export const practiceLink = async ({ draft }: Exercise, address: string): Promise<string> =>
  `${pageAt(address)}#${await writeLink(draft, { view: "working", practice: "1" })}`;
