import { listText } from "../../../model/display.ts";
import { cached } from "../../../model/model.ts";
import { quote } from "../../../model/number-text.ts";
import type { Context, Find } from "./context.ts";
import { isList, type Labels, vectorOf } from "./values.ts";
import type { Writer } from "./writer.ts";

const STATES = /state|estado|[ée]tat|zust[aä]nd|stati\b|^S$/i;
const LABELS = /name|label|node/i;
const ACTIONS = /action|decision|acci[oó]n|aktion|control|^A$/i;
/** Lists of strings that name something else. */
const OTHERS =
  /colou?r|^cols?$|palette|style|marker|legend|title|font|file|path|packages|pkgs|libs|obs|emi[st]|symbol|polic|strateg|seq|sample|history|traj|data|header|field|method|option|param|init|start|current/i;
const STYLES =
  /^(?:#[\da-f]{3,8}|tab:\w+|red|green|blue|black|orange|purple|gr[ae]y|[rgbkcmy]?[-:.o*]{1,3})$/i;

/** A list of names, or a dict between names and their numbers. */
function namesIn({ constants }: Context, { name, value }: Find): Labels {
  const items = vectorOf(value)?.items;
  if (!items || !isList(value)) return undefined;
  const areWords = (values: typeof items): boolean => values.every(({ kind }) => kind === "string");
  if (!value.keys)
    return areWords(items) || /^(?:states|state_?(?:space|values|names))$/i.test(name)
      ? constants.labels(value)
      : undefined;
  const [words, numbers] = areWords(items) ? [items, value.keys] : [value.keys, items];
  const places = numbers.map((number) => constants.whole(number) ?? Number.NaN);
  const first = places.includes(0) ? 0 : 1;
  const byPlace = new Map(places.map((place, k) => [place - first, words[k]]));
  const ordered = words.flatMap((_, k) => byPlace.get(k) ?? []);
  const isIndex = words === items || STATES.test(name) || /index|idx|map/i.test(name);
  return isIndex && areWords(words) && ordered.length === words.length
    ? constants.labels({ kind: "list", items: ordered })
    : undefined;
}

/** Every list of distinct names that the script wrote out and left alone. */
const nameListsOf = cached(
  (context: Context): Map<Find, readonly string[]> =>
    new Map(
      context.finds.flatMap((find) => {
        const names = find.name && !find.fault ? namesIn(context, find) : undefined;
        const areStyles = !STATES.test(find.name) && names?.every((name) => STYLES.test(name));
        const areNames = names?.every(Boolean) && !areStyles && new Set(names).size === names.length;
        return names && areNames ? [[find, names]] : [];
      }),
    ),
);

/** The names of the states or the actions, from the list that is plainly theirs. */
export function namesFor(writer: Writer, what: "states" | "actions", count: number): Labels {
  const lists = nameListsOf(writer.context);
  const fitting = [...lists.keys()].filter(
    (find) => lists.get(find)?.length === count && !OTHERS.test(find.name),
  );
  const called = (pattern: RegExp): Find[] =>
    fitting.filter(({ name }) => pattern.test(name) && ACTIONS.test(name) === (what === "actions"));
  const tiers = what === "actions" ? [called(ACTIONS)] : [called(STATES), called(LABELS), called(/./)];
  const rivals = tiers.find((tier) => tier.length) ?? [];
  const find = writer.partner(rivals, (rival) => JSON.stringify(lists.get(rival)));
  const placeOf = ({ name, line }: Find): string => `${quote(name)} on line ${line}`;
  if (find === null)
    writer.notices.push(
      `Took no names for the ${what}, since more than one list fits: ${listText(rivals.map(placeOf), 4)}.`,
    );
  if (!find) return undefined;
  writer.notices.push(`Named the ${what} from ${placeOf(find)}.`);
  writer.mark(find, what === "states" ? "names" : "action");
  return lists.get(find);
}

/** The order in which a list gives these same names, if that is another order. */
export function otherOrder(context: Context, names: readonly string[]): Labels {
  const own = new Set(names);
  return [...nameListsOf(context).values()].find(
    (list) =>
      list.length === names.length &&
      list.every((name) => own.has(name)) &&
      list.some((name, k) => name !== names[k]),
  );
}
