/** For a button that toggles, where the second click of a double click would undo the first. */
export const onSingleClick =
  (action: () => void) =>
  (event: MouseEvent): void => {
    if (event.detail <= 1) action();
  };
