import type { ReactNode } from "react";
import type { Choices, Survey } from "../../formats/read/reading.ts";
import { shorten } from "../shared/text.ts";

interface ChoiceProps {
  readonly label: string;
  readonly options?: readonly (readonly [value: string, text: string])[];
  readonly value?: string;
  readonly onChoose: (value: string) => void;
}

function Choice({ label, options, value = "", onChoose }: ChoiceProps): ReactNode {
  if (!options) return null;
  return (
    <label>
      {label}
      <select value={value} onChange={(event) => onChoose(event.target.value)}>
        {value === "" && (
          <option value="" disabled>
            Choose…
          </option>
        )}
        {options.map(([own, text]) => (
          <option key={own} value={own}>
            {shorten(text, 60)}
          </option>
        ))}
      </select>
    </label>
  );
}

interface Props {
  readonly survey: Survey;
  readonly choices: Choices;
  readonly onChoose: (choices: Choices) => void;
}

/** Only what this input leaves to choose. Each choice drops those that were made under the one before. */
export function PreviewChoices({ survey, choices, onChoose }: Props): ReactNode {
  const { encodings, sheets, matrices } = survey;
  const { encoding, sheet, rows, columns } = choices;
  if (!encodings && !sheets && !matrices) return null;
  return (
    <div className="preview-choices">
      <Choice
        label="Encoding"
        options={encodings?.map(([name, sample]) => [name, sample ? `${sample} (${name})` : name])}
        value={encoding ?? survey.encoding}
        onChoose={(chosen) => onChoose({ ...choices, encoding: chosen, matrix: undefined })}
      />
      <Choice
        label="Sheet"
        options={sheets?.map((name) => [name, name])}
        value={sheet ?? survey.sheet}
        onChoose={(chosen) => onChoose({ sheet: chosen })}
      />
      <Choice
        label="Matrix"
        options={matrices?.map((name) => [name, name])}
        value={choices.matrix ?? survey.matrix}
        onChoose={(matrix) => onChoose({ encoding, sheet, rows, columns, matrix })}
      />
    </div>
  );
}
