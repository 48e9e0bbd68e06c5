import "./instructor.css";

import { ExerciseService } from "@api/exercise";
import { useState } from "preact/hooks";

import { Header, LinkLost } from "../common/chrome";
import { Dialog } from "../common/dialog";
import { Problem, Tabs } from "../common/forms";
import { useTitle } from "../common/hooks";
import { IconButton } from "../common/icon";
import { say, t } from "../common/language";
import { useStore } from "../common/store";
import type { Connection } from "../link/connection";
import { useFeed } from "../link/feed";
import { Audit } from "./audit";
import { ClockControls, type Command } from "./controls";
import { Debrief } from "./debrief";
import { Line, PostChoice, ChosenView } from "./line";
import { Replay } from "./replay";
import { useAttempts } from "./requests";
import { Seats } from "./seats";

export interface OfExercise {
  readonly connection: Connection;
  readonly exercise: string;
}

interface ExercisePageProps extends OfExercise {
  /** Opens another exercise, or the list. An observer has none, and gets no controls. */
  readonly onOpen?: (exercise?: string) => void;
}

type Page = "seats" | "line" | "boxes" | "audit" | "debrief" | "replay";

export function ExercisePage({ connection, exercise, onOpen }: ExercisePageProps) {
  const [feed, { scene, live, ending }] = useFeed(connection, exercise);
  const up = useStore(connection.link).state === "up";
  const [chosen, setChosen] = useState<Page>();
  const [post, setPost] = useState("");
  const [askingToEnd, setAskingToEnd] = useState(false);
  const [attempt, problem] = useAttempts();
  const title = say(scene?.description.title) || (scene?.description.name ?? exercise);
  useTitle(title);

  const running = ending ? undefined : scene;
  const tabs = pagesFor(!ending, !!onOpen);
  const page = tabs.find(([id]) => id === chosen)?.[0] ?? tabs[0]?.[0] ?? "audit";
  const command: Command = (text) =>
    attempt(async () => {
      const { refusal } = await feed.act({ case: "text", value: text });
      if (refusal) throw new Error(say(refusal.text));
    });
  const end = () => void attempt(() => connection.call(ExerciseService.method.end, { exercise }));
  const lost = !up || (!!running && !live);
  const ids = { connection, exercise };

  return (
    <>
      <Header
        title={title}
        subtitle={
          ending
            ? t("Ended", "Afgelopen")
            : onOpen
              ? t("Instructor", "Instructeur")
              : t("Observer", "Toeschouwer")
        }
        scene={running}
      >
        {onOpen && (
          <IconButton
            icon="back"
            worded
            label={t("All exercises", "Alle oefeningen")}
            onClick={() => onOpen()}
          />
        )}
        {onOpen && running && (
          <IconButton
            icon="close"
            worded
            label={t("End exercise", "Beëindigen")}
            onClick={() => setAskingToEnd(true)}
          />
        )}
      </Header>
      {lost && <LinkLost />}
      <main class="fills-screen">
        <div class="exercise-bar">
          <Tabs<Page> tabs={tabs} current={page} onChoose={setChosen} />
          <fieldset class="row middle" disabled={lost}>
            {page === "boxes" && running && (
              <PostChoice description={running.description} post={post} onChoose={setPost} />
            )}
            {onOpen && running && <ClockControls scene={running} command={command} />}
          </fieldset>
        </div>
        <Problem text={problem} />
        <fieldset class="exercise-page" disabled={lost}>
          {page === "seats" && running && <Seats {...ids} scene={running} command={command} />}
          {page === "line" && running && (
            <Line {...ids} scene={running} command={onOpen && command} />
          )}
          {page === "boxes" && running && <ChosenView scene={running} post={post} />}
          {page === "audit" && <Audit {...ids} />}
          {page === "debrief" && <Debrief {...ids} />}
          {page === "replay" && <Replay {...ids} onOpen={onOpen} />}
        </fieldset>
      </main>
      {askingToEnd && (
        <Dialog
          title={t("End the exercise?", "De oefening beëindigen?")}
          action={t("End it", "Beëindigen")}
          onConfirm={end}
          onClose={() => setAskingToEnd(false)}
        >
          {t(
            "Everyone leaves their post. The audit, the debrief and the replay are kept.",
            "Iedereen verlaat zijn post. Het logboek, de nabespreking en de herhaling blijven bewaard.",
          )}
        </Dialog>
      )}
    </>
  );
}

function pagesFor(running: boolean, instructor: boolean) {
  const pages: [Page, string, boolean][] = [
    ["seats", t("Seats", "Posten"), running && instructor],
    ["line", t("Line", "Baanvak"), running],
    ["boxes", t("Look in", "Meekijken"), running],
    ["audit", t("Audit", "Logboek"), true],
    ["debrief", t("Debrief", "Nabespreking"), true],
    ["replay", t("Replay", "Herhaling"), true],
  ];
  return pages.filter(([, , offered]) => offered).map(([page, text]) => [page, text] as const);
}
