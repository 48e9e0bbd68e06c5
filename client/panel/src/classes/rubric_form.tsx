import { ClassService } from "@api/class";
import type { Rubric } from "@api/results";
import { useCallback, useState } from "preact/hooks";

import { Form, Problem } from "../common/forms";
import { t } from "../common/language";
import { useAnswer } from "../instructor/requests";
import { classFields, type ClassContext } from "./class_calls";

type Figure = Exclude<keyof Rubric, `$${string}`>;
type Section = readonly [heading: string, rows: readonly (readonly [Figure, string])[]];

const sections = (): Section[] => [
  [
    t(
      "An attempt begins with 100 points, and loses",
      "Een poging begint met 100 punten, en verliest",
    ),
    [
      ["dangerousPoints", t("for each dangerous finding", "per gevaarlijke bevinding")],
      ["faultPoints", t("for each fault", "per fout")],
      ["untidyPoints", t("for each untidy step", "per slordigheid")],
      [
        "hintPoints",
        t(
          "for each ten minutes with help from the coach",
          "per tien minuten met hulp van de coach",
        ),
      ],
      [
        "minutePoints",
        t("for each minute that trains stood waiting", "per minuut dat treinen stonden te wachten"),
      ],
    ],
  ],
  [
    t("To pass, it needs at least", "Om te slagen is ten minste nodig"),
    [
      ["passMark", t("points", "punten")],
      ["leastRightPercent", t("per cent of the steps right", "procent van de stappen goed")],
      ["leastTrains", t("trains gone by", "treinen voorbij")],
    ],
  ],
];

const figures = (): Figure[] => sections().flatMap(([, rows]) => rows.map(([figure]) => figure));

/** The numbers by which a debrief becomes a mark. */
export function RubricForm(props: ClassContext) {
  const { connection, classId, attempt } = props;
  const ask = useCallback(
    () => connection.call(ClassService.method.updateClass, classFields({ classId })),
    [connection, classId],
  );
  const { value, problem, askAgain } = useAnswer(connection, ask);
  const [typed, setTyped] = useState<Partial<Record<Figure, string>>>({});
  const [saved, setSaved] = useState(false);
  const { rubric, usualRubric: usual } = value ?? {};
  if (!rubric || !usual) return <Problem text={problem} />;

  const shown = (figure: Figure) => typed[figure] ?? String(rubric[figure]);
  const save = (textOf: (figure: Figure) => string) => {
    const texts = figures().map((figure) => [figure, textOf(figure)] as const);
    const numbers = Object.fromEntries(texts.map(([figure, text]) => [figure, Number(text)]));
    void attempt(async () => {
      await connection.call(ClassService.method.updateClass, {
        ...classFields(props),
        rubric: numbers,
      });
      setTyped(Object.fromEntries(texts));
      askAgain();
    }).then(setSaved);
    return undefined;
  };
  const title = t("The trainer's own rubric", "De eigen puntentelling van de trainer");
  return (
    <Form class="sheet stack rubric" label={title} onSubmit={() => save(shown)}>
      <h2>{title}</h2>
      <p class="muted">
        {t(
          "No railway prescribes these marks: they belong to this trainer, and you may change them for this class. A dangerous finding always fails. Marks that have been given stay as they are.",
          "Geen spoorweg schrijft deze beoordeling voor: ze hoort bij deze trainer, en u mag haar voor deze klas aanpassen. Met een gevaarlijke bevinding slaagt niemand. Gegeven beoordelingen blijven zoals ze zijn.",
        )}
      </p>
      {sections().map(([heading, rows], index) => (
        <section key={index} class="card stack">
          <h3>{heading}</h3>
          {rows.map(([figure, text]) => (
            <label key={figure}>
              <input
                type="number"
                required
                min={0}
                max={100}
                value={shown(figure)}
                onInput={(event) => {
                  setTyped({ ...typed, [figure]: event.currentTarget.value });
                  setSaved(false);
                }}
              />
              <span class="grow">{text}</span>
              <span class="muted">
                {t("usually", "gewoonlijk")} {usual[figure]}
              </span>
            </label>
          ))}
        </section>
      ))}
      <div class="row middle">
        <button class="button primary">{t("Save", "Opslaan")}</button>
        <button
          type="button"
          class="button"
          disabled={figures().every(
            (figure) => rubric[figure] === usual[figure] && shown(figure) === String(usual[figure]),
          )}
          onClick={() => save((figure) => String(usual[figure]))}
        >
          {t("Back to the usual rubric", "Terug naar de gewone puntentelling")}
        </button>
        <span role="status">{saved && t("Saved.", "Opgeslagen.")}</span>
      </div>
    </Form>
  );
}
