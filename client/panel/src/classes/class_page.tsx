import "./classes.css";

import type { Wall } from "@api/class";
import { useState } from "preact/hooks";

import { Problem, Tabs } from "../common/forms";
import { useTitle } from "../common/hooks";
import { Icon, IconButton } from "../common/icon";
import { t } from "../common/language";
import { Header, LinkLost } from "../common/page";
import { useStore } from "../common/store";
import { addressOf, goTo, route } from "../instructor/address";
import { useAttempts } from "../instructor/requests";
import type { Connection } from "../link/connection";
import type { Latest } from "../link/stream";
import { ClassRecord } from "../results/class_record";
import { AssignForm, type AssignFormProps } from "./assign_form";
import { crewsAtWork } from "./class_calls";
import { ClassControls } from "./class_controls";
import { headCount, RoomCode } from "./room";
import { Roster } from "./roster";
import { RubricForm } from "./rubric_form";
import { TileWall } from "./wall";

type ClassTab = "wall" | "lesson" | "trainees" | "record" | "marking";

const tabs = (): [ClassTab, string][] => [
  ["wall", t("Wall", "Overzicht")],
  ["lesson", t("Lesson", "Les")],
  ["trainees", t("Trainees", "Cursisten")],
  ["record", t("Record", "Resultaten")],
  ["marking", t("Marking", "Beoordeling")],
];

interface ClassPageProps extends Pick<AssignFormProps, "choices" | "onChoices"> {
  readonly connection: Connection;
  readonly classId: string;
  readonly watched: Latest<Wall>;
}

export function ClassPage({ connection, classId, watched, ...assigning }: ClassPageProps) {
  const { value: wall, live } = watched;
  // The server can name a class that it does not have only by its id, which tells a person nothing.
  const ending = watched.problem?.includes(classId)
    ? t("This class no longer exists.", "Deze klas bestaat niet meer.")
    : watched.problem;
  const up = useStore(connection.link).state === "up";
  const { view } = useStore(route);
  const [attempt, problem] = useAttempts();
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const room = wall?.room;
  const title = room?.name ?? t("Class", "Klas");
  useTitle(title);

  const tab = tabs().find(([id]) => id === view)?.[0] ?? "wall";
  const show = (view: ClassTab) => {
    void attempt(() => Promise.resolve()); // A refusal belongs to the tab on which it was met.
    goTo({ class: classId, view });
  };
  const lost = !up || (!!wall && !live && !ending);
  const props = wall && !ending ? { connection, classId, wall, attempt } : undefined;
  const assigned = (names: readonly string[]) => {
    setLeftOut(names);
    show("wall");
  };

  return (
    <>
      <Header title={title} subtitle={room && headCount(room)}>
        <IconButton
          icon="back"
          worded
          label={t("All classes", "Alle klassen")}
          onClick={() => goTo({ class: "", exercise: "" })}
        />
        {room && !ending && <ProjectorLink code={room.code} />}
      </Header>
      {lost && <LinkLost />}
      <main class="fills-screen class-page">
        {props && (
          <div class="exercise-bar">
            <Tabs<ClassTab> tabs={tabs()} current={tab} onChoose={show} />
            {tab === "wall" && (
              <fieldset class="row middle" disabled={lost}>
                <ClassControls {...props} />
              </fieldset>
            )}
          </div>
        )}
        <Problem text={ending ?? (lost ? "" : problem)} />
        {leftOut.length > 0 && <LeftOut names={leftOut} onClose={() => setLeftOut([])} />}
        {props && (
          <fieldset key={tab} class="exercise-page" disabled={lost}>
            {tab === "wall" && <WallTab {...props} {...assigning} onAssigned={assigned} />}
            {tab === "lesson" && <AssignForm {...props} {...assigning} onAssigned={assigned} />}
            {tab === "trainees" && <Roster {...props} />}
            {tab === "record" && <ClassRecord connection={connection} classId={classId} />}
            {tab === "marking" && <RubricForm {...props} />}
          </fieldset>
        )}
      </main>
    </>
  );
}

/**
 * Until people are at work, the room's code comes first and the lessons are here too, which saves
 * clicks. After that the code is below the tiles, for latecomers.
 */
function WallTab(props: AssignFormProps) {
  const { room, tiles, assigned } = props.wall;
  const atWork = tiles.length > 0 && crewsAtWork(props.wall).length > 0;
  const code = room && (
    <div class="sheet">
      <div class="card">
        <RoomCode room={room} />
      </div>
    </div>
  );
  return (
    <>
      {!atWork && code}
      <TileWall {...props} />
      {atWork && room?.open && code}
      {!atWork && !assigned && <AssignForm {...props} />}
    </>
  );
}

/** Without an opener, the new tab gets no copy of this one's storage, and so no token. */
function ProjectorLink({ code }: { code: string }) {
  const label = t("Projector", "Beamer");
  return (
    <a
      class="button"
      href={addressOf({ class: "", projector: code })}
      target="_blank"
      rel="noopener"
      aria-label={label}
      title={label}
    >
      <Icon name="screen" />
      <span class="optional">{label}</span>
    </a>
  );
}

function LeftOut({ names, onClose }: { names: readonly string[]; onClose: () => void }) {
  return (
    <div class="problem row middle" role="alert">
      <p class="grow">
        {t(
          `Left out, because they have taken this examination before: ${names.join(", ")}. You can grant a second try in the record.`,
          `Niet ingedeeld, omdat dit examen al is afgelegd: ${names.join(", ")}. Bij de resultaten kunt u een herkansing toestaan.`,
        )}
      </p>
      <IconButton icon="close" label={t("Close", "Sluiten")} onClick={onClose} />
    </div>
  );
}
