import { IS_APPLE, withCommandKey } from "../shared/command-key.ts";
import type { Sections } from "../shared/Glossary.tsx";

export const KEYS: Sections = {
  Anywhere: [
    ["P", "Present, or stop presenting"],
    ["H", "Hide or show the answer"],
    ["M, G, C, T", "Enlarge the model, graph, curve or tabs; again to go back"],
    ["?", "This list"],
    [`${withCommandKey("Z")}, ${withCommandKey(IS_APPLE ? "Shift+Z" : "Y")}`, "Undo, redo"],
    [withCommandKey("S"), "Save the model"],
  ],
  "Presenting, or in a lesson": [
    ["→, Page Down", "Next corner or lesson step"],
    ["←, Page Up", "Previous one"],
    ["1 to 7", "When presenting, show that tab"],
    ["Esc", "Stop presenting"],
  ],
  "On the line between panes": [
    ["Arrows, Home, End", "Resize; further with Shift"],
    ["Enter, double click", "Reset the size"],
  ],
  "On the α slider": [
    ["←, →", "Move α; finely with Shift"],
    ["Page Up, Page Down", "Previous or next corner"],
    ["Home, End", "The ends of the axis"],
  ],
  "In the matrix": [
    ["Arrows, Tab, Enter", "Move between cells"],
    ["F2", "Edit within the cell"],
    ["Shift+arrows, Shift+click", "Select a range"],
    [["C", "X", "V"].map((key) => withCommandKey(key)).join(", "), "Copy, cut, paste"],
    [withCommandKey("D"), "Fill down"],
    ["Delete", "Clear the range"],
    ["Esc", "Drop the range, or leave the matrix"],
  ],
  "On the graph": [
    ["Arrows", "Previous or next state; move it with Shift"],
    ["Enter, Delete", "Edit or delete the state"],
    ["Double click", "Edit a state or a move, or add a state"],
    ["Shift+drag", "Draw a move"],
    [withCommandKey("wheel"), "Zoom"],
  ],
};
