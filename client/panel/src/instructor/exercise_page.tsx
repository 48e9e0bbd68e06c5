import "./instructor.css";
import "./print.css";

import { AuditService } from "@api/audit";
import { ExerciseService } from "@api/exercise";
import { useCallback, useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Problem, Tabs } from "../common/forms";
import { useTitle } from "../common/hooks";
import { IconButton } from "../common/icon";
import { say, t } from "../common/language";
import { wordingOf } from "../common/names";
import { Header, LinkLost } from "../common/page";
import { useStore } from "../common/store";
import { CallError, Code } from "../link/connection";
import { useFeed } from "../link/feed";
import { advance } from "../link/scene";
import { goTo, leaveExercise, route } from "./address";
import { Audit } from "./audit";
import { ClockControls, type RunStatement } from "./controls";
import { Debrief } from "./debrief";
import { ReadOnlyPostView, LatestIncident, Overview, PostChoice } from "./overview";
import { Replay } from "./replay";
import { type ExerciseProps, useAnswer, useAttempts } from "./requests";
import { Seats } from "./seats";

/** What a class knows of one of its exercises. */
interface InClass {
  /** Of its people; empty if there are none. */
  readonly names: string;
  readonly examination: boolean;
  /** As for `TryAgainButton`. */
  readonly otherWork: readonly string[] | undefined;
  /** Why its people could not be found out. */
  readonly problem: string | undefined;
}

interface ExercisePageProps extends ExerciseProps {
  /** An observer gets no controls. */
  readonly instructor?: boolean;
  readonly inClass?: InClass;
}

type ExerciseTab = "seats" | "line" | "boxes" | "audit" | "debrief" | "replay";

export function ExercisePage({ instructor = false, inClass, ...ids }: ExercisePageProps) {
  const { connection, exercise } = ids;
  const [feed, { scene, live, ending }] = useFeed(connection, exercise);
  const up = useStore(connection.link).state === "up";
  const { tab, record, post: opening = "" } = useStore(route);
  const [post, setPost] = useState(opening);
  const [attempt, problem] = useAttempts();
  const recalled = useRecalled(ids, !!ending);
  const deleted = ending?.code === Code.notFound || !!recalled.value?.deleted;
  const description = scene?.description ?? recalled.value?.description;
  const lesson = say(description?.title) || (description?.name ?? t("Exercise", "Oefening"));
  const names = inClass?.names ?? "";
  const title = names || lesson;
  useTitle(title);

  const running = ending ? undefined : scene;
  const ended = ending?.code === Code.ok || ending?.code === Code.failedPrecondition;
  const broken = ending?.code === Code.dataLoss;
  const unreadable = ending?.code === Code.internal;
  const tabs = pagesFor(!ending, instructor && !inClass);
  const page = (tabs.find(([id]) => id === tab) ?? tabs[0])?.[0] ?? "audit";
  const command: RunStatement = (text) =>
    attempt(async () => {
      const { refusal } = await feed.act({ case: "text", value: text });
      if (refusal) throw new Error(wordingOf(refusal));
    });
  const end = () =>
    void attempt(async () => {
      await connection.call(ExerciseService.method.end, { exercise });
      if (broken) goTo({ exercise: "" }); // No stream will tell of its end.
    });
  const lost = !up || (!!running && !live);
  const role = instructor ? t("Instructor", "Instructeur") : t("Observer", "Toeschouwer");
  const state = ended ? t("Ended", "Afgelopen") : role;
  const subtitle = names ? `${lesson} · ${state}` : state;
  const back = instructor && <BackButton toClass={!!inClass} />;

  if (deleted) {
    return (
      <>
        <Header title={title} subtitle={role}>
          {back}
        </Header>
        <main>
          <Problem
            text={t("This exercise no longer exists.", "Deze oefening bestaat niet meer.")}
          />
        </main>
      </>
    );
  }
  return (
    <>
      <Header title={title} subtitle={subtitle} scene={running}>
        {back}
        {instructor && (broken || running) && <EndButton onEnd={end} />}
      </Header>
      {lost && <LinkLost />}
      <main class="fills-screen">
        <div class="exercise-bar">
          <Tabs<ExerciseTab>
            tabs={tabs}
            current={page}
            onChoose={(tab) => {
              goTo({ exercise, tab });
              recalled.askAgain(); // It may have been deleted meanwhile.
            }}
          />
          <fieldset class="row middle" disabled={lost}>
            {page === "boxes" && running && (
              <PostChoice description={running.description} post={post} onChoose={setPost} />
            )}
            {instructor && running && (
              <ClockControls
                scene={running}
                command={command}
                examination={!!inClass?.examination}
              />
            )}
          </fieldset>
        </div>
        {running && <LatestIncident scene={running} />}
        <Problem text={problem || (broken || unreadable ? ending.message : inClass?.problem)} />
        <fieldset key={page} class="exercise-page" disabled={lost}>
          {page === "seats" && running && <Seats {...ids} scene={running} command={command} />}
          {page === "line" && running && (
            <Overview {...ids} scene={running} command={instructor ? command : undefined} />
          )}
          {page === "boxes" && running && <ReadOnlyPostView scene={running} post={post} />}
          {page === "audit" && <Audit {...ids} description={description} />}
          {page === "debrief" && <Debrief {...ids} />}
          {page === "replay" && (
            <Replay
              key={record}
              {...ids}
              record={record}
              post={opening}
              instructor={instructor}
              otherWork={inClass ? inClass.otherWork : []}
            />
          )}
        </fieldset>
      </main>
    </>
  );
}

/** An exercise that has ended has no stream to describe it, but its replay does, until it is deleted. */
function useRecalled({ connection, exercise }: ExerciseProps, wanted: boolean) {
  const ask = useCallback(async () => {
    if (!wanted) return undefined;
    const moment = { case: "seq", value: 1n } as const;
    try {
      const update = await connection.call(AuditService.method.replay, { exercise, moment });
      return { description: advance(undefined, update)?.description };
    } catch (error) {
      if (error instanceof CallError && error.code === Code.notFound) return { deleted: true };
      throw error;
    }
  }, [connection, exercise, wanted]);
  return useAnswer(connection, ask);
}

function BackButton({ toClass }: { toClass: boolean }) {
  const label = toClass
    ? t("Back to the class", "Terug naar de klas")
    : t("All exercises and classes", "Alle oefeningen en klassen");
  return <IconButton icon="back" worded label={label} onClick={leaveExercise} />;
}

function EndButton({ onEnd }: { onEnd: () => void }) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <IconButton
        icon="close"
        worded
        label={t("End exercise", "Beëindigen")}
        onClick={() => setAsking(true)}
      />
      {asking && (
        <Dialog
          title={t("End the exercise?", "De oefening beëindigen?")}
          action={t("End it", "Beëindigen")}
          onConfirm={onEnd}
          onClose={() => setAsking(false)}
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

function pagesFor(running: boolean, handsOutSeats: boolean) {
  const pages: [ExerciseTab, string, boolean][] = [
    ["seats", t("Seats", "Posten"), running && handsOutSeats],
    ["line", t("Line", "Baanvak"), running],
    ["boxes", t("Look in", "Meekijken"), running],
    ["audit", t("Audit", "Logboek"), true],
    ["debrief", t("Debrief", "Nabespreking"), true],
    ["replay", t("Replay", "Herhaling"), true],
  ];
  return pages.filter(([, , offered]) => offered).map(([page, text]) => [page, text] as const);
}
