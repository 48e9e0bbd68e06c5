import { ClassService, Crew_Phase as Phase, type Wall } from "@api/class";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { t } from "../common/language";
import { AssignOptions, type Arrangement, USUAL_ARRANGEMENT } from "./assign_options";
import { about, type ClassProps, crewName } from "./class_calls";
import { type Lesson, LessonList, startRequestFor } from "./lesson_list";

interface AssignFormProps extends ClassProps {
  /** `leftOut` names those who may not take this examination again. */
  readonly onAssigned: (leftOut: readonly string[]) => void;
}

/** How the class is to work, and at what. With the usual arrangement it takes one click. */
export function AssignForm({ onAssigned, ...props }: AssignFormProps) {
  const { connection, wall, attempt } = props;
  const [arrangement, setArrangement] = useState(USUAL_ARRANGEMENT);
  const [toConfirm, setToConfirm] = useState<Lesson>();
  const [assigning, setAssigning] = useState(false);
  const { grouping, crewSize, examination, coach, onMyWord } = arrangement;
  const chosen = arrangement.chosen?.filter((id) => wall.tiles.some((tile) => tile.trainee === id));
  const interrupted = crewsBrokenOff(wall, chosen);

  const assign = (lesson: Lesson) => {
    setAssigning(true); // A double click would otherwise assign twice.
    void attempt(async () => {
      const { leftOut } = await connection.call(ClassService.method.assign, {
        ...about(props),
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

  return (
    <fieldset class="sheet stack assign" disabled={assigning}>
      <h2>{t("Assign a lesson", "Een les opgeven")}</h2>
      <AssignOptions tiles={wall.tiles} arrangement={arrangement} onChange={setArrangement} />
      {/* To the server, an empty list of trainees means everybody. */}
      <fieldset class="stack" disabled={chosen?.length === 0}>
        <LessonList
          connection={connection}
          onChoose={interrupted.length > 0 ? setToConfirm : assign}
        />
      </fieldset>
      {toConfirm && (
        <Dialog
          title={t("Break off the present lesson?", "De lopende les afbreken?")}
          action={t("End and assign", "Beëindigen en opgeven")}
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
function crewsBrokenOff({ crews }: Wall, chosen: Arrangement["chosen"]) {
  return crews.filter(
    ({ phase, trainsThrough, members }) =>
      (phase === Phase.RUNNING || phase === Phase.PAUSED) &&
      !trainsThrough &&
      members.every(({ trainee }) => chosen?.includes(trainee) ?? true),
  );
}
