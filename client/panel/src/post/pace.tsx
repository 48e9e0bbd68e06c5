// The clock of somebody who is alone with robots: pausing it, and having it run ahead.
import "./pace.css";

import type { Lesson_Help } from "@api/course";
import { Clock_Pace as Pace } from "@api/view";
import { useEffect, useState } from "preact/hooks";

import { useRecent, useTemporary } from "../common/hooks";
import { Icon, IconButton } from "../common/icon";
import { t } from "../common/language";
import { remembered } from "../common/store";
import type { InClass } from "../course/lesson_cards";
import { messageOf } from "../link/connection";
import type { Feed, PaceChange } from "../link/feed";
import type { Scene } from "../link/scene";
import { useReminder } from "./reminder";

const FAILURE_MS = 8000;
/** With nothing moving for this long, the post is taken to be waiting. */
const QUIET_MS = 8000;
/** The offer to run ahead lies over the diagram, so it does not stay. */
const OFFER_MS = 20_000;

/** The exercise that this tab has paused for reading. After a reload it still has to resume it. */
const pausedToRead = remembered("paused-to-read", "", "sessionStorage");

/** What this person may do to the clock now. The server has the same rules. */
export interface Pacing {
  /** Whether they may pause the clock, and have it run ahead. */
  readonly mayPause: boolean;
  /** A pause that is not the instructor's can be lifted from any post, whoever made it. */
  readonly mayResume: boolean;
  /** Undefined while they work no post, or their class has yet to start. */
  readonly feed: Feed | undefined;
}

/** `feed` is given while they work the post. */
export function pacingOf(feed: Feed | undefined, { clock }: Scene, inClass?: InClass): Pacing {
  if (!feed || !clock || inClass?.gettingReady)
    return { mayPause: false, mayResume: false, feed: undefined };
  return {
    mayPause: clock.alone && !inClass?.examination,
    mayResume: clock.paused && clock.seatMayResume,
    feed,
  };
}

/**
 * Keeps the clock still while the trainee reads, and lets it go on afterwards. A pause of their own
 * stays, unless this is the `opening` of a lesson.
 */
export function useStillWhileReading(
  { feed, mayPause, mayResume }: Pacing,
  { clock, description: { exercise } }: Scene,
  reading: boolean,
  opening = false,
): void {
  const toPause = mayPause && !clock?.paused;
  const toStart = opening && mayResume;
  useEffect(() => {
    if (!feed) return;
    // If either call fails, the clock shows how it stands, and its button is there.
    const set = (paused: boolean) => feed.setPace({ paused }).catch(() => undefined);
    if (reading) {
      if (toPause || toStart) pausedToRead.set(exercise);
      if (toPause) void set(true);
    } else if (pausedToRead.value === exercise) {
      pausedToRead.set("");
      void set(false);
    }
  }, [feed, exercise, reading, toPause, toStart]);
}

export interface PaceControl extends Pacing {
  readonly change: (change: PaceChange) => void;
  readonly failure?: string;
}

export function usePaceControl(pacing: Pacing): PaceControl {
  const [failure, setFailure] = useTemporary<string>(FAILURE_MS);
  const change = (wish: PaceChange) =>
    void pacing.feed?.setPace(wish).catch((error: unknown) => setFailure(messageOf(error)));
  return { ...pacing, change, failure };
}

interface PaceProps {
  readonly scene: Scene;
  readonly pacing: PaceControl;
}

/** They stand beside the clock. */
export function PaceButtons({
  scene: { clock },
  pacing,
  reading,
}: PaceProps & { reading: boolean }) {
  const { change, mayPause, mayResume } = pacing;
  if (!clock || !(mayPause || mayResume)) return null;
  const { paused, runsAhead } = clock;
  return (
    <fieldset class="pace-buttons" disabled={reading || (paused && !mayResume)}>
      <IconButton
        icon={paused ? "play" : "pause"}
        primary={paused}
        label={paused ? t("Resume", "Hervatten") : t("Pause", "Pauzeren")}
        onClick={() => change({ paused: !paused })}
      />
      {mayPause && (
        <IconButton
          icon="ahead"
          label={t("Run ahead", "Vooruitspoelen")}
          pressed={runsAhead}
          onClick={() => change({ runsAhead: !runsAhead })}
        />
      )}
    </fieldset>
  );
}

function useJustQuiet({ states }: Scene): boolean {
  const [quietAt, setQuietAt] = useState<Scene["states"]>();
  useEffect(() => {
    const timer = setTimeout(() => setQuietAt(states), QUIET_MS);
    return () => clearTimeout(timer);
  }, [states]);
  return useRecent(quietAt, OFFER_MS) === states;
}

interface PaceSignProps extends PaceProps {
  readonly help: Lesson_Help;
  /** Whether the coach is showing a step. */
  readonly busy: boolean;
}

/** Says over the top of the post what the clock is doing. */
export function PaceSign({ scene, pacing, help, busy }: PaceSignProps) {
  const { change, failure, mayPause, mayResume } = pacing;
  const { clock } = scene;
  const quiet = useJustQuiet(scene);
  const reminder = useReminder(scene, help);
  const sign = () => {
    if (failure) return <p class="failure">{failure}</p>;
    if (clock?.paused) {
      return (
        mayResume && (
          <button type="button" class="paused" onClick={() => change({ paused: false })}>
            <Icon name="play" />
            {t("Let the clock go on", "Laat de klok verder lopen")}
          </button>
        )
      );
    }
    if (clock?.pace === Pace.AHEAD) {
      return (
        <p key="ahead" class="ahead">
          <Icon name="ahead" />
          {t("Running ahead to your next task", "Vooruit naar uw volgende taak")}
        </p>
      );
    }
    if (clock?.pace === Pace.WAITING) {
      return (
        <p key="waiting" class="waiting">
          {t("The trains wait for you", "De treinen wachten op u")}
        </p>
      );
    }
    if (reminder && !busy) {
      return (
        <p key="reminder" class="reminder">
          {reminder}
        </p>
      );
    }
    return (
      mayPause &&
      !clock?.runsAhead &&
      quiet &&
      !busy && (
        <button type="button" class="offer" onClick={() => change({ runsAhead: true })}>
          <Icon name="ahead" />
          {t("Waiting? Run ahead to your next task", "Wacht u? Spoel door naar uw volgende taak")}
        </button>
      )
    );
  };
  return (
    <div class="pace-sign" aria-live="polite">
      {sign()}
    </div>
  );
}
