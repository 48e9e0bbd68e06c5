import { Crew_Phase as Phase } from "@api/class";

import { CoursePage } from "../course/course_page";
import { changeReading } from "../course/reading";
import { closeRecord } from "../results/position";
import type { DeskContext } from "./desk";
import { PersonalChoices } from "./personal";

/** The course, for a trainee who may go on alone. */
export function OwnCourse({ context }: { context: DeskContext }) {
  const { connection, desk, live, change } = context;
  const atWork = desk.crew && desk.crew.phase !== Phase.ENDED;
  return (
    <>
      <CoursePage
        connection={connection}
        desk={desk}
        live={live}
        underWay={atWork ? { onReturn: closeRecord } : undefined}
        onTake={({ exercise }) => {
          changeReading({ nextResumesAt: undefined });
          change({ case: "takeLesson", value: exercise });
        }}
      />
      <PersonalChoices context={context} />
    </>
  );
}
