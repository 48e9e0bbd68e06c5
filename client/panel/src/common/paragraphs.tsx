import { say, type Text } from "./language";

/** A text of which each line is a paragraph. */
export function Paragraphs({ text }: { text: Text | undefined }) {
  const paragraphs = say(text).split("\n").filter(Boolean);
  return (
    <>
      {paragraphs.map((paragraph, index) => (
        <p key={index}>{paragraph}</p>
      ))}
    </>
  );
}
