import "./trainee.css";

import { ClassService, Crew_Phase as Phase, type Desk, type Trainee } from "@api/class";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";

import { postTitle } from "../common/crews";
import { Problem } from "../common/forms";
import { useTemporary } from "../common/hooks";
import { language, t } from "../common/language";
import { PromptPage } from "../common/page";
import { StayAwake } from "../device/stay_awake";
import { type Connection, messageOf } from "../link/connection";
import { rememberCode } from "../link/enrolments";
import { standingBy } from "../link/session";
import { leaveForDoor, useSignedOut } from "../link/sign_out";
import { useLatest } from "../link/stream";
import { closeRecord } from "../results/position";
import { AfterLesson } from "./after_lesson";
import { AtPlace } from "./at_place";
import { Marked, Waiting } from "./between_lessons";
import { type DeskContext, placeOf } from "./desk";
import { Frame, useCourseOpen } from "./frame";
import { OwnCourse } from "./own_course";
import type { ClassProps } from "./room_page";

const OWN_DESK = {};
const NEWS_MS = 8000;

/** The page of somebody in a class. It goes wherever their desk says. */
export function TraineePage({ trainee, ...props }: ClassProps & { trainee: string }) {
  const signedOut = useSignedOut(trainee);
  useLayoutEffect(() => {
    if (!signedOut) return;
    closeRecord();
    leaveForDoor(props.classId);
  }, [signedOut, props.classId]);
  return signedOut ? null : <SignedIn {...props} />;
}

function SignedIn({ connection, classId, code }: ClassProps) {
  const { value, live, problem } = useLatest(connection, ClassService.method.watchDesk, OWN_DESK);
  useLayoutEffect(() => {
    if (standingBy.value !== "visiting") rememberCode(classId, code);
  }, [classId, code]);
  return value?.trainee ? (
    <AtDesk connection={connection} desk={value} trainee={value.trainee} live={live} />
  ) : (
    <PromptPage title={t("Connecting…", "Verbinden…")}>
      <Problem text={problem} />
    </PromptPage>
  );
}

/** What is worth a line on the screen, when the post is about to be shown or is there already. */
function newsOf(before: Desk, now: Desk): string | undefined {
  const [from, to] = [placeOf(before), placeOf(now)];
  if (!to || ![Phase.RUNNING, Phase.PAUSED].includes(to.crew.phase)) return undefined;
  if (to.key !== from?.key && !to.member.looksOn && !to.crew.chosen) {
    const post = postTitle(to.crew, to.member.post);
    return t(`Your post is now ${post}.`, `Uw post is nu ${post}.`);
  }
  return now.mayHandIn && !before.mayHandIn && !to.crew.courseLesson
    ? t(
        "Every train has run. Leave your post in order, and hand in.",
        "Alle treinen hebben gereden. Breng uw post op orde, en lever in.",
      )
    : undefined;
}

/** It changes when the trainee is wanted: at a new place, and when its clock starts. */
function callOf(desk: Desk): string {
  const place = placeOf(desk);
  if (!place || place.crew.phase === Phase.ENDED) return "";
  return `${place.key} ${place.crew.phase === Phase.GETTING_READY}`;
}

function WithoutPlace({ context }: { context: DeskContext }) {
  const { crew, attempt, mayChoose } = context.desk;
  const courseOpen = useCourseOpen(context);
  if (courseOpen || (mayChoose && !crew)) return <OwnCourse context={context} />;
  if (!crew) return <Waiting context={context} />;
  return crew.courseLesson && attempt ? (
    <AfterLesson
      key={crew.exercise}
      context={context}
      lesson={crew.courseLesson}
      attempt={attempt}
    />
  ) : (
    <Marked context={context} crew={crew} />
  );
}

interface AtDeskProps {
  readonly connection: Connection;
  readonly desk: Desk;
  readonly trainee: Trainee;
  readonly live: boolean;
}

function AtDesk(props: AtDeskProps) {
  const { connection, desk } = props;
  const [news, setNews] = useTemporary<{ text: string; failure?: boolean }>(NEWS_MS);
  const seen = useRef(desk);
  useEffect(() => {
    const before = seen.current;
    seen.current = desk;
    const moved = callOf(desk) !== callOf(before);
    if (moved && callOf(desk)) closeRecord();
    const text = newsOf(before, desk);
    if (text ?? moved) setNews(text ? { text } : undefined);
  }, [desk, setNews]);

  const context: DeskContext = {
    ...props,
    change: (change) => {
      const request = { crew: desk.crew?.exercise, change, language: language.value };
      connection
        .call(ClassService.method.updateDesk, request)
        .catch((error: unknown) => setNews({ text: messageOf(error), failure: true }));
    },
  };
  const place = placeOf(desk);
  return (
    <>
      {place && place.crew.phase !== Phase.ENDED ? (
        <AtPlace key={place.key} context={context} place={place} />
      ) : (
        <Frame context={context}>
          <WithoutPlace context={context} />
        </Frame>
      )}
      <StayAwake />
      {news && (
        <p class="trainee-news" role="alert" data-failure={news.failure}>
          {news.text}
        </p>
      )}
    </>
  );
}
