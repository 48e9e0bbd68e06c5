import { type Tile, Tile_Link as Link } from "@api/class";

import { t } from "../common/language";
import { Check } from "./check";

export interface AssignChoices {
  readonly grouping: "alone" | "crews" | "together";
  readonly crewSize: number;
  readonly examination: boolean;
  readonly coach: boolean;
  readonly onMyWord: boolean;
  /** The ids of the trainees who get the lesson; undefined for everybody, latecomers too. */
  readonly chosen?: readonly string[];
}

export const USUAL_CHOICES: AssignChoices = {
  grouping: "alone",
  crewSize: 2,
  examination: false,
  coach: true,
  onMyWord: false,
};

const CREW_SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 10];

interface AssignOptionsProps {
  readonly tiles: readonly Tile[];
  readonly choices: AssignChoices;
  readonly onChange: (choices: AssignChoices) => void;
}

export function AssignOptions({ tiles, choices, onChange }: AssignOptionsProps) {
  const { grouping, crewSize, examination, coach, onMyWord, chosen } = choices;
  const set = (change: Partial<AssignChoices>) => onChange({ ...choices, ...change });
  const radio = (group: string, checked: boolean, change: Partial<AssignChoices>, text: string) => (
    <Check group={group} checked={checked} onChange={() => set(change)}>
      {text}
    </Check>
  );
  const groupedAs = (way: AssignChoices["grouping"], text: string) =>
    radio("grouping", grouping === way, { grouping: way }, text);
  return (
    <div class="card assign-choices">
      <fieldset>
        <legend>{t("How", "Hoe")}</legend>
        {groupedAs("alone", t("Each alone", "Ieder alleen"))}
        <span class="check">
          {groupedAs("crews", t("In crews of", "In ploegen van"))}
          <select
            aria-label={t("Crew size", "Ploeggrootte")}
            value={crewSize}
            onChange={({ currentTarget }) =>
              set({ grouping: "crews", crewSize: Number(currentTarget.value) })
            }
          >
            {CREW_SIZES.map((size) => (
              <option key={size}>{size}</option>
            ))}
          </select>
        </span>
        {groupedAs("together", t("All in one", "Allen samen"))}
      </fieldset>
      <fieldset>
        <legend>{t("Who", "Wie")}</legend>
        {radio("who", !chosen, { chosen: undefined }, t("Everybody", "Iedereen"))}
        {radio("who", !!chosen, { chosen: [] }, t("Only some", "Alleen sommigen"))}
      </fieldset>
      <fieldset>
        <legend>{t("The clock", "De klok")}</legend>
        {radio("start", !onMyWord, { onMyWord: false }, t("Start when ready", "Start bij gereed"))}
        {radio("start", onMyWord, { onMyWord: true }, t("Start on my word", "Start op mijn teken"))}
      </fieldset>
      <fieldset>
        <legend>{t("Help", "Hulp")}</legend>
        <Check
          checked={coach && !examination}
          disabled={examination}
          onChange={(coach) => set({ coach })}
        >
          {t("With the coach", "Met de coach")}
        </Check>
        <Check checked={examination} onChange={(examination) => set({ examination })}>
          {t("Examination: no coach, one try", "Examen: geen coach, één kans")}
        </Check>
      </fieldset>
      {chosen && (
        <TraineeChoice tiles={tiles} chosen={chosen} onChange={(chosen) => set({ chosen })} />
      )}
    </div>
  );
}

interface TraineeChoiceProps {
  readonly tiles: readonly Tile[];
  readonly chosen: readonly string[];
  readonly onChange: (chosen: readonly string[]) => void;
}

function TraineeChoice({ tiles, chosen, onChange }: TraineeChoiceProps) {
  return (
    <fieldset class="trainee-choice">
      <legend>
        {t(
          "Tick who gets this lesson. The others go on with what they have.",
          "Vink aan wie deze les krijgt. De anderen gaan door met wat ze hebben.",
        )}
      </legend>
      {tiles.map(({ trainee, name, link }) => (
        <Check
          key={trainee}
          checked={chosen.includes(trainee)}
          onChange={(ticked) =>
            onChange(ticked ? [...chosen, trainee] : chosen.filter((id) => id !== trainee))
          }
        >
          {name} {link !== Link.UP && <span class="muted">({t("absent", "afwezig")})</span>}
        </Check>
      ))}
    </fieldset>
  );
}
