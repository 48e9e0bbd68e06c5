// The clock of somebody who is alone with robots: pausing it, and having it run ahead.
import "./pace.css";

import { Clock_Pace as Pace } from "@api/view";
import { useEffect, useState } from "preact/hooks";

import { useRecent, useTemporary } from "../common/hooks";
import { Icon, IconButton } from "../common/icon";
import { t } from "../common/language";
import { remembered } from "../common/store";
import { messageOf } from "../link/connection";
import type { Feed, PaceChange } from "../link/feed";
import type { Scene } from "../link/scene";

const FAILURE_MS = 8000;
/** With nothing moving for this long, the post is taken to be waiting. */
const QUIET_MS = 8000;
/** The offer to run ahead lies over the diagram, so it does not stay. */
const OFFER_MS = 20_000;

/** The exercise that this tab has paused for reading. After a reload it still has to resume it. */
const pausedToRead = remembered("paused-to-read", "", "sessionStorage");

/**
 * Keeps the clock still while the trainee reads, and lets it go on afterwards. A pause of their own
 * stays, unless this is the `opening` of a lesson. `feed` is given if they may set the pace now.
 */
export function useStillWhileReading(
  feed: Feed | undefined,
  { clock, description: { exercise } }: Scene,
  reading: boolean,
  opening = false,
): void {
  const paused = !!clock?.paused;
  useEffect(() => {
    if (!feed) return;
    // If either call fails, the clock shows how it stands, and its button is there.
    const set = (paused: boolean) => feed.setPace({ paused }).catch(() => undefined);
    if (reading) {
      if (!paused || opening) pausedToRead.set(exercise);
      if (!paused) void set(true);
    } else if (pausedToRead.value === exercise) {
      pausedToRead.set("");
      void set(false);
    }
  }, [feed, exercise, reading, opening, paused]);
}

export interface Pacing {
  /** Undefined if the trainee may not set the pace now. */
  readonly change?: (change: PaceChange) => void;
  readonly failure?: string;
}

export function usePacing(feed: Feed | undefined): Pacing {
  const [failure, setFailure] = useTemporary<string>(FAILURE_MS);
  const change = (wish: PaceChange) =>
    void feed?.setPace(wish).catch((error: unknown) => setFailure(messageOf(error)));
  return { change: feed && change, failure };
}

interface PaceProps {
  readonly scene: Scene;
  readonly pacing: Pacing;
}

/** They stand beside the clock. */
export function PaceButtons({
  scene: { clock },
  pacing,
  reading,
}: PaceProps & { reading: boolean }) {
  const { change } = pacing;
  if (!clock || !change) return null;
  const { paused, seatMayResume, runsAhead } = clock;
  return (
    <fieldset class="pace-buttons" disabled={reading || (paused && !seatMayResume)}>
      <IconButton
        icon={paused ? "play" : "pause"}
        primary={paused}
        label={paused ? t("Resume", "Hervatten") : t("Pause", "Pauzeren")}
        onClick={() => change({ paused: !paused })}
      />
      <IconButton
        icon="ahead"
        label={t("Run ahead", "Vooruitspoelen")}
        pressed={runsAhead}
        onClick={() => change({ runsAhead: !runsAhead })}
      />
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

/** Says over the top of the post what the clock is doing. `busy` is set if a step is known to be due. */
export function PaceSign({ scene, pacing, busy }: PaceProps & { busy: boolean }) {
  const { change, failure } = pacing;
  const { clock } = scene;
  const quiet = useJustQuiet(scene);
  const sign = () => {
    if (failure) return <p class="failure">{failure}</p>;
    if (clock?.paused) {
      return (
        change &&
        clock.seatMayResume && (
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
    return (
      change &&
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
