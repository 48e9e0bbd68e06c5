import { ClassService, type Wall } from "@api/class";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { t } from "../common/language";
import { AssignOptions, type AssignChoices } from "./assign_options";
import { Check } from "./check";
import { classFields, type ClassContext, crewName } from "./class_calls";
import { GoOnAlone } from "./go_on_alone";
import { type Lesson, LessonList, startRequestFor } from "./lesson_list";
import { isUnfinished } from "./places";

export interface AssignFormProps extends ClassContext {
  readonly choices: AssignChoices;
  readonly onChoices: (choices: AssignChoices) => void;
  /** `leftOut` names those who may not take this examination again. */
  readonly onAssigned: (leftOut: readonly string[]) => void;
}

interface Assignment {
  readonly lesson: Lesson;
  readonly examination: boolean;
}

/** How the class is to work, and at what. With the usual choices it takes one click. */
export function AssignForm({ choices, onChoices, onAssigned, ...props }: AssignFormProps) {
  const { connection, wall, attempt } = props;
  const [toConfirm, setToConfirm] = useState<Assignment>();
  const [toExamine, setToExamine] = useState<Assignment>();
  const [assigning, setAssigning] = useState(false);
  const { grouping, crewSize, examination, coach, onMyWord } = choices;
  const chosen = choices.chosen?.filter((id) => wall.tiles.some((tile) => tile.trainee === id));
  const interrupted = crewsBrokenOff(wall, chosen);

  const assign = ({ lesson, examination }: Assignment) => {
    setAssigning(true); // Another click meanwhile would otherwise assign twice.
    void attempt(async () => {
      const { leftOut } = await connection.call(ClassService.method.assign, {
        ...classFields(props),
        start: await startRequestFor(lesson),
        crew: grouping === "crews" ? crewSize : 1,
        allInOne: grouping === "together",
        examination,
        withoutCoach: !coach,
        onInstructorsWord: onMyWord,
        onlyPresent: true,
        trainees: chosen,
      });
      onAssigned(leftOut);
    }).then(() => setAssigning(false));
  };
  const proceed = interrupted.length > 0 ? setToConfirm : assign;
  const choose = (lesson: Lesson) => {
    if (lesson.examines && !examination) setToExamine({ lesson, examination: true });
    else proceed({ lesson, examination });
  };

  return (
    <fieldset class="sheet stack assign" disabled={assigning}>
      <h2>{t("Assign a lesson", "Een les toewijzen")}</h2>
      <AssignOptions tiles={wall.tiles} choices={choices} onChange={onChoices} />
      <GoOnAlone {...props} />
      {/* To the server, an empty list of trainees means everybody. */}
      <fieldset class="stack" disabled={chosen?.length === 0}>
        <LessonList connection={connection} onChoose={choose} />
      </fieldset>
      {toExamine && (
        <Dialog
          title={t("Set it as an examination?", "Als examen afnemen?")}
          action={t("Assign", "Toewijzen")}
          onConfirm={() => proceed(toExamine)}
          onClose={() => setToExamine(undefined)}
        >
          <p>
            {t(
              "This lesson is meant as an examination. Without the tick, trainees may try it as often as they like.",
              "Deze les is bedoeld als examen. Zonder het vinkje mogen cursisten haar zo vaak proberen als ze willen.",
            )}
          </p>
          <Check
            checked={toExamine.examination}
            onChange={(examination) => setToExamine({ ...toExamine, examination })}
          >
            {t("Examination: no coach, one try", "Examen: geen coach, één kans")}
          </Check>
        </Dialog>
      )}
      {toConfirm && (
        <Dialog
          title={t("Break off the present lesson?", "De lopende les afbreken?")}
          action={t("End and assign", "Beëindigen en toewijzen")}
          onConfirm={() => assign(toConfirm)}
          onClose={() => setToConfirm(undefined)}
        >
          {t(
            `Still at work: ${interrupted.map(crewName).join(", ")}. Their exercise ends, and is marked as it stands.`,
            `Nog aan het werk: ${interrupted.map(crewName).join(", ")}. Hun oefening eindigt, en wordt beoordeeld zoals ze er nu voor staat.`,
          )}
        </Dialog>
      )}
    </fieldset>
  );
}

/** The crews in the middle of an exercise that nobody would be left in. */
function crewsBrokenOff({ crews }: Wall, chosen: AssignChoices["chosen"]) {
  return crews.filter(
    (crew) =>
      isUnfinished(crew) && crew.members.every(({ trainee }) => chosen?.includes(trainee) ?? true),
  );
}
