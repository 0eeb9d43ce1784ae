import { expect, test } from "vitest";
import { cli } from "./support/cli.ts";
import { workbook } from "./support/workbook.ts";

const convert = (input, ...flags) => cli(["convert", "-", "--to", "json", ...flags], input);
const firstState = (input, ...flags) => JSON.parse(convert(input, ...flags).stdout).states[0];

test.each([
  ["--matrix", "B", "A = [[0, 1], [1, 0]]\nB = [[1, 0], [1, 0]]", "1"],
  [
    "--sheet",
    "2",
    workbook({
      A: [
        [0, 1],
        [1, 0],
      ],
      B: [
        [1, 0],
        [1, 0],
      ],
    }),
    "1",
  ],
  ["--encoding", "cp1251", Buffer.from(",\xe4\xe0\n\xe4\xe0,1", "latin1"), "да"],
  ["--row", "1=ignored", ",x,y\na,1.0,0.0\nb,0.4,0.6", "a"],
])("a refusal names %s, which settles it", (flag, value, input, name) => {
  const { status, stderr } = convert(input);
  expect([status, stderr]).toEqual([1, expect.stringContaining(flag)]);
  expect(firstState(input, flag, value).actions[0].next).toEqual({ [name]: 1 });
});

test("a column's role is given by its heading, and a role that does not exist is bad usage", () => {
  const table = ",a,b,score\na,0,1,7\nb,1,0,3";
  expect(firstState(table, "--column", "score=r").reward).toBe(7);
  expect(convert(table, "--column", "score=prize").status).toBe(2);
});
