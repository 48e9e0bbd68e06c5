import type { Idea } from "@api/course";

import { Dialog } from "../common/dialog";
import { say } from "../common/language";

export function IdeaText({ idea }: { idea: Idea }) {
  return (
    <>
      {say(idea.text)
        .split("\n")
        .filter(Boolean)
        .map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
    </>
  );
}

export function IdeaDialog({ idea, onClose }: { idea: Idea; onClose: () => void }) {
  return (
    <Dialog title={say(idea.title)} onClose={onClose}>
      <div class="stack">
        <IdeaText idea={idea} />
        {idea.protects && <p class="protects">{say(idea.protects)}</p>}
      </div>
    </Dialog>
  );
}
