import { Lesson_Help } from "@api/course";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

import { elementsAt } from "../apparatus/cabinets";
import { useTitle } from "../common/hooks";
import { IconButton } from "../common/icon";
import { say, t } from "../common/language";
import { headingOf } from "../common/names";
import { Header, LinkLost } from "../common/page";
import { useStore } from "../common/store";
import { FloatingCards } from "../course/floating_cards";
import { GoalLine } from "../course/goal_line";
import { useStepInView } from "../course/step_in_view";
import { type InClass, useCardsOfSteps, useOpenCards } from "../course/lesson_cards";
import { ExplainButton, explaining } from "../explain/explain_mode";
import type { Feed } from "../link/feed";
import type { Box, Scene } from "../link/scene";
import { SoundButton } from "../sound/sound_button";
import { coachWanted, useCoach, useOffer } from "./coach";
import { Help } from "./help";
import { PaceButtons, PaceSign, pacingOf, usePaceControl, useStillWhileReading } from "./pace";
import { PostView } from "./post_view";

interface PostScreenProps {
  readonly feed: Feed;
  readonly scene: Scene;
  readonly box: Box;
  readonly live: boolean;
  /** The header's buttons before and after those that every post has. */
  readonly firstTools: ComponentChildren;
  readonly lastTools?: ComponentChildren;
  /** If given, the post can only be looked at, and this stands above it to say why. */
  readonly lookingOn?: ComponentChildren;
  readonly inClass?: InClass;
}

/** A post that fills the page, with its coach, sound and help. */
export function PostScreen(props: PostScreenProps) {
  const { feed, scene, box, live, firstTools, lastTools, lookingOn, inClass } = props;
  const [helping, setHelping] = useState(false);
  const { exercise } = scene.description;
  const lesson = !lookingOn && scene.lesson?.post === box.post.name ? scene.lesson : undefined;
  const offer = useOffer(!lookingOn && !!scene.clock?.coaching, lesson);
  const cards = useOpenCards(feed.connection, exercise, lesson, offer.help, inClass);
  const working = live && !lookingOn;

  const pacing = usePaceControl(pacingOf(working ? feed : undefined, scene, inClass));
  const explains = useStore(explaining);
  // In a lesson it costs no time to look something up.
  const reading = !!cards || (!!lesson && pacing.mayPause && (helping || explains));
  useStillWhileReading(pacing, scene, reading, cards?.opening);

  const coaching = offer.help !== Lesson_Help.NONE;
  const coach = useCoach(feed.connection, offer, working && !cards, scene.seq);
  const { hint } = coach;
  useCardsOfSteps(exercise, hint);
  useStepInView(lesson && hint);
  useTitle(`${say(box.station.title)} ${say(box.post.title)}`);
  return (
    <>
      <Header
        {...headingOf(box)}
        scene={scene}
        withoutManual
        byClock={<PaceButtons scene={scene} pacing={pacing} reading={reading} />}
      >
        {firstTools}
        {offer.switchable && (
          <IconButton
            icon="coach"
            worded
            label="Coach"
            pressed={coaching}
            onClick={() => coachWanted.set(coaching ? "off" : "on")}
          />
        )}
        <ExplainButton />
        {!lookingOn && <SoundButton />}
        <IconButton icon="help" label={t("Help", "Uitleg")} onClick={() => setHelping(true)} />
        {lastTools}
      </Header>
      {!live && <LinkLost />}
      {/* With a line above it, the post has to be fitted to the screen anew. */}
      <main key={lookingOn ? "looking-on" : "working"} class="fills-screen">
        {lookingOn}
        {lesson && <GoalLine lesson={lesson} reading={!!cards} />}
        {!reading && !lookingOn && (
          <PaceSign scene={scene} pacing={pacing} help={offer.help} busy={!!hint?.step} />
        )}
        <PostView
          scene={scene}
          box={box}
          feed={working && !cards ? feed : undefined}
          audible={working}
          connection={feed.connection}
          coach={coach}
          shown={cards?.pages[cards.index]?.elements}
        />
        {cards && <FloatingCards {...cards} />}
      </main>
      {helping && (
        <Help
          description={scene.description}
          elements={elementsAt(box.station, box.post.name)}
          onClose={() => setHelping(false)}
        />
      )}
    </>
  );
}
