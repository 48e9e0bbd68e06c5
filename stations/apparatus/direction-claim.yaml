about: The direction of a line with automatic block, claimed anew for each train. Its id is a flag.
parameters:
  id: the flag that says that the line is claimed
  post: who claims it
  far: the post at its other end
  line: the line
  by: what the operator does to claim it
  given-up-by: what he does to withdraw the claim
  opposed: true while the other end holds the line
  while: the claim lapses when this stops being so

flags:
  $id: {while: $while}

rules:
  - when: $by
    needs: not ($opposed)
    because: {en: the other end holds line $line, nl: de overzijde heeft spoor $line}
    do: raise $id
  - {when: $by, if: not $id, send: {to: $far, meaning: direction-taken, line: $line}}
  - {when: $given-up-by, if: $id, do: drop $id, send: {to: $far, meaning: direction-returned, line: $line}}
