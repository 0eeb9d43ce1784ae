import asset from "./examples/asset.json" with { type: "json" };
import cards from "./examples/cards.json" with { type: "json" };
import gambler from "./examples/gambler.json" with { type: "json" };
import grid from "./examples/grid.json" with { type: "json" };
import house from "./examples/house.json" with { type: "json" };
import jobSearch from "./examples/job-search.json" with { type: "json" };
import machine from "./examples/machine.json" with { type: "json" };
import notAttained from "./examples/not-attained.json" with { type: "json" };
import paper from "./examples/paper.json" with { type: "json" };
import parking from "./examples/parking.json" with { type: "json" };
import pig from "./examples/pig.json" with { type: "json" };
import put from "./examples/put.json" with { type: "json" };
import randomWalk from "./examples/random-walk.json" with { type: "json" };
import search from "./examples/search.json" with { type: "json" };
import secretary from "./examples/secretary.json" with { type: "json" };
import sequentialTest from "./examples/sequential-test.json" with { type: "json" };
import twoStates from "./examples/two-states.json" with { type: "json" };
import blank from "./templates/blank.json" with { type: "json" };
import blankFormulas from "./templates/blank-formulas.json" with { type: "json" };
import draws from "./templates/draws.json" with { type: "json" };
import horizon from "./templates/horizon.json" with { type: "json" };
import walk from "./templates/walk.json" with { type: "json" };

/** Model files. Their keys, and those of the templates, appear in links and so never change. */
export const EXAMPLES: ReadonlyMap<string, object> = new Map<string, object>([
  ["paper", paper],
  ["two-states", twoStates],
  ["house", house],
  ["asset", asset],
  ["secretary", secretary],
  ["parking", parking],
  ["put", put],
  ["cards", cards],
  ["pig", pig],
  ["job-search", jobSearch],
  ["gambler", gambler],
  ["machine", machine],
  ["random-walk", randomWalk],
  ["sequential-test", sequentialTest],
  ["search", search],
  ["grid", grid],
  ["not-attained", notAttained],
]);

export interface Template {
  readonly name: string;
  readonly summary: string;
  readonly file: object;
}

export const TEMPLATES: ReadonlyMap<string, Template> = new Map([
  ["blank", { name: "A matrix", summary: "Three states, to type into", file: blank }],
  ["blank-formulas", { name: "Formulas", summary: "An empty form", file: blankFormulas }],
  ["draws", { name: "Fresh draws", summary: "The same chances at every step", file: draws }],
  ["walk", { name: "A walk", summary: "Up or down along a line", file: walk }],
  ["horizon", { name: "A tree", summary: "Time, and a count of wins", file: horizon }],
]);
