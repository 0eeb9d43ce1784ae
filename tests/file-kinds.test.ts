import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readBytes } from "../src/formats/read/read-bytes.ts";
import { checkForm } from "./support/forms.ts";
import { rowsOf } from "./support/reading.ts";
import { workbook } from "./support/workbook.ts";

const rows = async (bytes, choices) => rowsOf((await readBytes(bytes, choices)).draft);
const refusal = (bytes, choices) =>
  readBytes(bytes, choices).then(
    () => expect.unreachable("It was read."),
    (error) => error,
  );
const chain = (a, b) => ({ [a]: [{ [a]: 0.75, [b]: 0.25 }], [b]: [{ [a]: 1 }] });

describe("a workbook", () => {
  const sheet = (first = 0.75) => [
    [null, "a", "b"],
    ["a", first, 0.25],
    ["b", 1, null],
  ];
  const FIX = [
    [null, "a", "b"],
    ["a", 1, 0],
    ["b", 0.5, 0.5],
  ];

  test("gives its one sheet with a matrix, and a formula's value without its dust", async () => {
    const bytes = workbook({
      Notes: [["Read me"]],
      Empty: [],
      Chain: sheet({ xml: "><f>1-C2</f><v>0.75000000000000011</v>" }),
    });
    const { draft, notices, survey } = await readBytes(bytes);
    expect(draft.states[0].actions[0].next).toEqual({ 0: "0.75", 1: "0.25" });
    expect(notices[0]).toBe("Read the sheet “Chain”, and not “Notes”.");
    expect(survey).toMatchObject({ sheets: ["Notes", "Chain"], sheet: "Chain" });
  });

  test("that holds a random chain gives it back, or is refused", () =>
    checkForm({
      print({ names, matrices: [matrix], title, footnote, variant }) {
        const cell = (name) => (/^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : name);
        const table = [
          [variant % 2 ? "from" : null, ...names.map(cell)],
          ...matrix.map((row, i) => [
            cell(names[i]),
            ...row.map((chance) => chance || (variant % 3 ? 0 : null)),
          ]),
        ];
        const rows = [[title || null], [], ...table, [], [footnote || null]];
        return workbook({ Chain: variant < 6 ? rows : rows.map((row) => [null, ...row]) });
      },
    }));

  test("asks which of two sheets, even if one has a fault, and offers both as actions", async () => {
    const bytes = workbook({ wait: sheet(), fix: FIX });
    expect((await refusal(bytes)).offer.question).toBe("sheet");
    expect((await refusal(workbook({ wait: sheet(0.7), fix: FIX }))).offer.question).toBe("sheet");
    expect(await rows(bytes, { sheet: "wait" })).toEqual(chain("a", "b"));
    expect((await rows(bytes, { sheet: "3" })).b).toEqual([{ a: 1 }, { a: 0.5, b: 0.5 }]);
    expect((await refusal(bytes, { sheet: "sell" })).message).toMatch(/no sheet “sell”/);
  });

  test.each([
    [' t="e"><f>1/0</f><v>#DIV/0!</v>', /Row 2.*#DIV\/0!/],
    ["><f>A1*2</f><v></v>", /Row 2.*formula with no value/],
    [' s="1"><v>45323</v>', /Row 2.*date/],
  ])("never takes the cell %j for a number", async (xml, message) =>
    expect(
      (
        await refusal(
          workbook({
            S: [
              ["state", "reward", "a"],
              ["a", { xml }, 1],
            ],
          }),
        )
      ).message,
    ).toMatch(message),
  );

  test("is limited by what it inflates to, whatever its directory says", async () => {
    const bytes = Buffer.from(workbook({ S: " ".repeat(21_000_000) }));
    bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect((await refusal(bytes)).message).toMatch(/unpacks to more than the limit of 20 MB/);
  });

  test("is limited by its farthest cell, unless that is blank", async () => {
    const withFar = (cell) =>
      workbook({ S: `<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576">${cell}</row>` });
    expect((await refusal(withFar('<c r="XFD1048576"><v>1</v></c>'))).message).toMatch(/far cells/);
    expect(await rows(withFar('<c r="XFD1048576" s="1"/>'))).toEqual({ 1: [{ 1: 1 }] });
  });
});

describe("an encoding", () => {
  const table = (a, b) => Buffer.from(`,${a},${b}\n${a},0.75,0.25\n${b},1,0\n`, "latin1");

  test.each([
    ["windows-1251", "\xe4\xe0", "\xed\xe5\xf2", "да", "нет"],
    ["shift_jis", "\x90\xb0", "\x89\x4a", "晴", "雨"],
    ["windows-1250", "s\xb3o\xf1ce", "deszcz", "słońce", "deszcz"],
  ])("in doubt is asked about: %s", async (encoding, a, b, first, second) => {
    const { offer } = await refusal(table(a, b));
    expect(offer.question).toBe("encoding");
    expect(new Map(offer.survey.encodings).get(encoding)).toContain(first);
    expect(await rows(table(a, b), { encoding })).toEqual(chain(first, second));
  });

  test("is detected where there is enough text", async () =>
    expect(
      await rows(
        table(
          "\xd1\xee\xeb\xed\xe5\xf7\xed\xee \xf1\xee\xf1\xf2\xee\xff\xed\xe8\xe5",
          "\xce\xe1\xeb\xe0\xf7\xed\xee \xc4\xee\xe6\xe4\xeb\xe8\xe2\xee",
        ),
      ),
    ).toEqual(chain("Солнечно состояние", "Облачно Дождливо")));

  test("does not matter in a script's comments", async () =>
    expect(await rows(Buffer.from("% \xe4\xe0 \xed\xe5\xf2\nP = [0.75 0.25; 1 0];", "latin1"))).toEqual(
      chain(1, 2),
    ));

  test("stays UTF-8 despite a stray byte", async () => {
    const bytes = Buffer.concat([
      Buffer.from("Caf\xe9 notes\n", "latin1"),
      Buffer.from(",晴,é\n晴,0.75,0.25\né,1,0"),
    ]);
    expect(await rows(bytes)).toEqual(chain("晴", "é"));
    expect((await readBytes(bytes)).notices.join()).toMatch(/1 stray byte.*line 1/);
  });

  test("that does not exist is named", async () =>
    expect((await refusal(table("a", "b"), { encoding: "klingon" })).message).toMatch(
      /no encoding “klingon”/,
    ));
});

test.each([
  [/a PDF/, Buffer.from("%PDF-1.7\n1 0\n0 1")],
  [/\.xls/, Buffer.from("d0cf11e0a1b11ae1", "hex")],
  [/a picture/, Buffer.from("89504e470d0a1a0a", "hex")],
  [/compressed/, gzipSync(strToU8("1"))],
  [/\.ods/, zipSync({ "content.xml": strToU8("<a/>") })],
  [/zip archive/, zipSync({ "chain.csv": strToU8("1") })],
  [/damaged/, workbook({ S: [[1]] }).slice(0, 300)],
  [/binary/, Uint8Array.from({ length: 256 }, (_, k) => (k * 37) % 256)],
])("a format that is not read is named: %s", async (message, bytes) =>
  expect((await refusal(bytes)).message).toMatch(message),
);

test.each(["Nässe", "kökö", "süß"])("the Western name %s needs no question", async (name) => {
  const bytes = Buffer.from(`,${name},b\n${name},0.75,0.25\nb,1,0`, "latin1");
  expect(await rows(bytes)).toEqual(chain(name, "b"));
});
