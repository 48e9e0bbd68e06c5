// What is said to a trainee who has no coach at every step, and seems to have forgotten one.
import { Lesson_Help as Help } from "@api/course";
import { Clock_Pace as Pace } from "@api/view";
import { useEffect, useState } from "preact/hooks";

import { t } from "../common/language";
import type { Scene } from "../link/scene";

const IDLE_MS = 15_000;

/** Whether for a while no part has moved, with the clock at its usual pace. */
function useIdle({ clock, states }: Scene): boolean {
  const usual = !!clock && !clock.paused && clock.pace === Pace.UNSPECIFIED;
  const [idle, setIdle] = useState(false);
  useEffect(() => {
    setIdle(false);
    if (!usual) return undefined;
    const timer = setTimeout(() => setIdle(true), IDLE_MS);
    return () => clearTimeout(timer);
  }, [usual, states]);
  return usual && idle;
}

/** It tells that a step is left, but never which, so it does not count as a hint. */
export function useReminder(scene: Scene, help: Help): string | undefined {
  const { lesson, clock, trains, linkTrains, nextTrains } = scene;
  const idle = useIdle(scene);
  if (!idle || !lesson?.trains || !clock?.alone || help === Help.EVERY_STEP) return undefined;
  // The clock of a lesson runs ahead whenever nobody is needed.
  if (!clock.runsAhead) return undefined;
  if (trains.length + linkTrains.length + nextTrains.length === 0) {
    return t(
      "All trains have run, but your post is not at rest yet",
      "Alle treinen hebben gereden, maar uw post is nog niet in rust",
    );
  }
  return help === Help.ON_REQUEST
    ? t("There is something for you to do", "Er is iets voor u te doen")
    : undefined;
}
