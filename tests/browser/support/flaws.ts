/**
 * Runs in the page, so it refers to nothing outside itself. Lists what is out of sight, covered,
 * nameless, too small to touch or to read, or written over something else.
 */
export function findFlaws(): string[] {
  const LEAST_TARGET = 24;
  const LEAST_TEXT = 12;
  const flaws: string[] = [];
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const nameOf = (element: Element) => element.getAttribute("aria-label") ?? element.textContent;

  if (document.documentElement.scrollWidth > innerWidth) flaws.push("the page scrolls sideways");

  const scrolls = (element: Element) => element.scrollWidth > element.clientWidth;
  if (innerWidth > 1300 && all(".diagram").some(scrolls)) flaws.push("the diagram does not fit");

  for (const button of all(".apparatus button, .header button")) {
    const { x, y, width, height, right, bottom } = button.getBoundingClientRect();
    const name = nameOf(button);
    if (!name) flaws.push("a button has no name");
    if (Math.min(width, height) < LEAST_TARGET) flaws.push(`${name} is ${width} by ${height}`);
    if (button.closest(".header") && scrolls(button)) flaws.push(`${name} overflows`);
    if (x < 0 || y < 0 || right > innerWidth || bottom > innerHeight)
      flaws.push(`${name} is off the screen`);
    else if (!button.contains(document.elementFromPoint(x + width / 2, y + height / 2)))
      flaws.push(`${name} is covered`);
  }

  for (const text of all(".caption, .plate *, .reading, .cabinet h3")) {
    if (parseFloat(getComputedStyle(text).fontSize) < LEAST_TEXT)
      flaws.push(`${nameOf(text)} is too small`);
    if (text.scrollWidth > text.clientWidth + 1) flaws.push(`${nameOf(text)} is cut off`);
  }

  for (const line of all(".strip p")) {
    if (line.scrollHeight > line.clientHeight + 2) flaws.push(`${nameOf(line)} is cut off`);
  }

  // A line of text is taller than its letters.
  const LEADING = 0.15;
  const DRAWN = "text, .light, .board, .signal .arm, .bulb, [data-scenery]";
  const drawn = all(`.diagram :is(${DRAWN}):not(.train *)`).map((element) => {
    const { left, right, top, bottom, height } = element.getBoundingClientRect();
    const slack = element.tagName === "text" ? height * LEADING : 0;
    const name =
      element.getAttribute("data-scenery") ?? nameOf(element.closest("g[aria-label]") ?? element);
    return {
      name,
      left,
      right,
      top: top + slack,
      bottom: bottom - slack,
      sheet: element.closest("svg"),
    };
  });
  drawn.forEach((a, index) => {
    const sheet = a.sheet?.getBoundingClientRect();
    if (
      sheet &&
      (a.left < sheet.left || a.right > sheet.right || a.top < sheet.top || a.bottom > sheet.bottom)
    ) {
      flaws.push(`${a.name} is off the diagram`);
    }
    for (const b of drawn.slice(index + 1)) {
      const overlap = Math.min(
        a.right - b.left,
        b.right - a.left,
        a.bottom - b.top,
        b.bottom - a.top,
      );
      if (overlap > 1) flaws.push(`${a.name} overlaps ${b.name}`);
    }
  });
  return flaws;
}
