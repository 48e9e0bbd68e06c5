about: >
  One train for each release. Clearing an exit signal uses its blokvenster; the window must then be
  blocked, and freed again, before any signal onto that line clears.
parameters:
  post: where the frame stands
  window: the blokvenster
  exits: the controls of the exit signals
optional:
  called: {en: window $window, nl: venster $window}   # The window in a refusal, if its id is no number.

flags:
  $post-$window-used: {while: venster $window free}

rules:
  - when: set $exits reversed
    needs: venster $window free
    because: {en: the block ahead has not been released, nl: het blok is niet ontblokt}
    do: raise $post-$window-used
  - when: set $exits reversed
    needs: not $post-$window-used
    because:
      en: one train for each release; $called has been used
      nl: één trein per ontblokking; $called is al gebruikt
  - when: block with venster $window
    needs: $post-$window-used
    because:
      en: the exit signal has not been cleared on this release
      nl: het uitrijsein is op deze ontblokking niet veilig geweest
