import type { Idea } from "@api/course";

import { Dialog } from "../common/dialog";
import { say } from "../common/language";
import { Paragraphs } from "../common/paragraphs";

export function IdeaDialog({ idea, onClose }: { idea: Idea; onClose: () => void }) {
  return (
    <Dialog title={say(idea.title)} onClose={onClose}>
      <div class="stack">
        <Paragraphs text={idea.text} />
        {idea.protects && <p class="protects">{say(idea.protects)}</p>}
      </div>
    </Dialog>
  );
}
