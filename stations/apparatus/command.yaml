about: One command of the station block. It serves one train; the flag POST-ID-spent says that it has.
parameters:
  post: who carries it out
  id: the window that it frees there
  routes: the trekkers that it allows there
  signal-control: what clears their main signal
  spent: the place where the train's first axle uses the command up
  commander: who gives it
  window: the command-window with which he does
  trekker: the trekker with which he picks it
  line: the line that it is about
optional:
  needs: []
  because: ""
  also-frees: []    # Further windows of the commander that giving it back frees.

blocks:
  - venster $id

flags:
  $post-$id-spent: {while: venster $id free}

rules:
  - when: block $commander venster $window
    if: $commander trekker $trekker reversed
    needs: $needs
    because: $because
    do: free venster $id
    send: {to: $post, meaning: command, line: $line}
  - when: set trekker $routes reversed
    needs: venster $id free
    because: {en: the route has not been commanded, nl: er is geen opdracht voor deze rijweg}
  - when: set trekker $routes reversed
    needs: not $post-$id-spent
    because: &spent
      en: a command serves one train; give back window $id
      nl: een opdracht geldt voor één trein; geef venster $id terug
  - when: set $signal-control reversed
    if: any trekker $routes reversed
    needs: not $post-$id-spent
    because: *spent
  - {when: head $spent, if: any trekker $routes reversed, do: raise $post-$id-spent}
  - when: block with venster $id
    needs: trekker $routes normal
    because:
      en: the route must be restored before the command is given back
      nl: de rijweg moet terug zijn voordat de opdracht wordt teruggegeven
    do: free $commander venster $window,$also-frees
    send: {to: $commander, meaning: command-returned, line: $line}
