import { type IdentifyResponse, IdentifyResponse_Role as Role } from "@api/server";
import { useCallback, useEffect, useState } from "preact/hooks";

import { Gradients } from "./apparatus/gradients";
import { ProjectorPage } from "./classes/projector";
import { Problem } from "./common/forms";
import { language, t } from "./common/language";
import { PromptPage } from "./common/page";
import { useStore } from "./common/store";
import { Entrance, TurnedAway } from "./entrance";
import { route } from "./instructor/address";
import { ExercisePage } from "./instructor/exercise_page";
import { InstructorPage } from "./instructor/instructor_page";
import { Connection } from "./link/connection";
import { entries, instructorsBrowser, secret } from "./link/session";
import { SeatPage } from "./post/seat_page";
import { RoomPage } from "./trainee/room_page";
import { TraineePage } from "./trainee/trainee_page";

export function App() {
  useStore(language);
  const entered = useStore(secret);
  const { projector } = useStore(route);
  const [tries, setTries] = useState(0);
  const tryAgain = useCallback(() => setTries((count) => count + 1), []);
  if (projector) return <ProjectorPage key={projector} code={projector} />;
  return (
    <>
      <Gradients />
      {entered ? (
        <Admitted key={`${entered} ${tries}`} secret={entered} onRetry={tryAgain} />
      ) : (
        <Entrance />
      )}
    </>
  );
}

/** The server says what a secret is good for, and that chooses the page. */
function Admitted({ onRetry, ...props }: { secret: string; onRetry: () => void }) {
  const [connection] = useState(() => new Connection(props.secret));
  const [identity, setIdentity] = useState<IdentifyResponse>();
  const link = useStore(connection.link);
  useEffect(() => () => connection.close(), [connection]);
  // A refused secret that is entered again may have become good.
  const entry = useStore(entries);
  useEffect(() => {
    if (connection.link.value.state === "rejected") onRetry();
  }, [connection, entry, onRetry]);
  useEffect(() => {
    if (link.state !== "up") return;
    setIdentity(link.identity);
    if (link.identity.role === Role.INSTRUCTOR) instructorsBrowser.set("yes");
  }, [link]);

  // A seat's own page explains why its code has stopped working.
  if (identity?.role === Role.SEAT) return <SeatPage connection={connection} />;
  if (link.state === "rejected")
    return <TurnedAway secret={props.secret} wasTrainee={identity?.role === Role.TRAINEE} />;
  if (!identity) {
    return (
      <PromptPage title={t("Connecting…", "Verbinden…")}>
        {link.state === "down" && (
          <Problem
            text={link.reason || t("The server does not answer.", "De server antwoordt niet.")}
          />
        )}
      </PromptPage>
    );
  }
  if (identity.role === Role.ROOM)
    return <RoomPage connection={connection} classId={identity.classId} code={props.secret} />;
  if (identity.role === Role.TRAINEE)
    return (
      <TraineePage
        connection={connection}
        classId={identity.classId}
        code={props.secret}
        trainee={identity.trainee}
      />
    );
  return identity.role === Role.INSTRUCTOR ? (
    <InstructorPage connection={connection} />
  ) : (
    <ExercisePage connection={connection} exercise={identity.exercise} />
  );
}
