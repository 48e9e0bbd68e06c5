# How a station and its neighbours hand trains to each other: templates for any station's
# procedures.yaml (see docs/procedures.md). The regulations describe a neighbour only as the station
# sees it, so the steps without `at` are reconstructed.
format: 1

templates:
  block-in:
    about: A train comes from a neighbour under block system A or III.
    parameters:
      neighbour: The post that sends it.
      release: The station's windows that release the neighbour.
      behind: The neighbour's windows that it blocks behind the train.
      asked: Where the regulation has the request,
      released: the release,
      blocked: and the neighbour's blocking.
    optional:
      box: T
      suffix: ""    # Ends the neighbour's ids if it has several lines, as in -midden.
      announced:    # Where the regulation has a second ring, if it has one.
      arrived:      # System A: the station's windows that report the train in,
      reported:     # and where the regulation has that.
    by: $neighbour
    offer:
      - at: $asked
        do: ring $box
        done: venster blok$suffix free
        say: {en: Ask $box for the line, nl: Vraag $box ontblokking}
      - at: $released
        by: $box
        do: block $release
        rung: $neighbour
        done: $neighbour venster blok$suffix free
        say: {en: Release $neighbour, nl: Ontblok $neighbour}
      - do: set handel uitrij$suffix reversed
        when: venster blok$suffix free
        clears: $neighbour-uitrij$suffix
      - at: $announced
        do: ring $box
        say: {en: Tell $box that the train is coming, nl: Meld $box dat de trein komt}
    behind:
      - {do: set handel uitrij$suffix normal, train: tail sein $neighbour-uitrij$suffix}
      - at: $blocked
        do: block $behind
        say: {en: Block behind the train, nl: Bedien het blok achter de trein}
    report:
      - at: $reported
        by: $box
        do: block $arrived
        say: {en: Report the train in to $neighbour, nl: Meld de trein terug aan $neighbour}

  block-out:
    about: A train goes to a neighbour under block system A or III.
    parameters:
      neighbour: The post that takes it.
      window: The station's blokvenster.
      release: The neighbour's windows that free it.
      sper: The neighbour's window that the train frees.
      asked: Where the regulation has the request,
      released: and the release.
    optional:
      box: T
      suffix: ""
      announced:
      behind:       # The station's windows that it blocks behind the train,
      blocked:      # and where the regulation has that.
      arrived:      # System A: the neighbour's windows that report the train in.
    by: $box
    ask:
      - at: $asked
        do: ring $neighbour
        done: venster $window free
        say: {en: Ask $neighbour for the line, nl: Vraag $neighbour ontblokking}
      - at: $released
        by: $neighbour
        do: block $release
        rung: $box
        done: $box venster $window free
        say: {en: Release $box, nl: Ontblok $box}
      - {at: $released, when: venster $window free}
    set:
      - at: $announced
        do: ring $neighbour
        say: {en: Tell $neighbour that the train is coming, nl: Meld $neighbour dat de trein komt}
    report:
      - at: $blocked
        do: block $behind
        say: {en: Block behind the train, nl: Bedien het blok achter de trein}
      - by: $neighbour
        do: set handel inrij$suffix reversed
        train: near sein $neighbour-inrij$suffix
        clears: $neighbour-inrij$suffix
      - by: $neighbour
        do: set handel inrij$suffix normal
        train: tail sein $neighbour-inrij$suffix
      - {by: $neighbour, when: venster $sper free}
      - by: $neighbour
        do: block $arrived
        say: {en: Report the train in to $box, nl: Meld de trein terug aan $box}
        hazard:
          en: the line was given back with the train still on it
          nl: de baan werd teruggegeven terwijl de trein er nog op reed

  automatic-in:
    about: A train comes from a neighbour under automatic block.
    parameters:
      neighbour: The post that sends it.
      line: The line, which ends the neighbour's ids.
    optional:
      direction:    # The neighbour's switch, if it has to turn the line first.
    by: $neighbour
    offer:
      - {do: set schakelaar $direction reversed}
      - {do: set handel uitrij-$line reversed, clears: $neighbour-uitrij-$line}
    behind:
      - {do: set handel uitrij-$line normal, train: tail sein $neighbour-uitrij-$line}
      - {do: set schakelaar $direction normal}

  automatic-out:
    about: A train goes to a neighbour under automatic block.
    parameters:
      neighbour: The post that takes it.
      line: The line, which ends the neighbour's ids.
    by: $neighbour
    report:
      - do: set handel inrij-$line reversed
        train: near sein $neighbour-inrij-$line
        clears: $neighbour-inrij-$line
      - {do: set handel inrij-$line normal, train: tail sein $neighbour-inrij-$line}

  # ---- Only for procedures from version 1.0.0, which name these. The ways back that they spell out
  # are searched for now.

  unwanted-release:
    about: A neighbour holds the release of a single line that a train is to leave by.
    parameters:
      neighbour: The post.
      line: The line.
    optional:
      suffix: ""
    when: $neighbour venster blok$suffix free and not $neighbour-blok$suffix-used
    for-departure-by: $line
    by: $neighbour
    steps:
      - do: set handel uitrij$suffix reversed
        say: &work-through
          {en: Work the release through without a train, nl: Werk de ontblokking zonder trein af}
      - {do: set handel uitrij$suffix normal, say: *work-through}

  used-release:
    about: A post has cleared its exit signal and put it back, and no train has left.
    parameters:
      post: The post.
      line: The line,
      way: and whether the train would have run `from` or `to` it.
      window: Its blokvenster.
      behind: The windows that it blocks behind a train.
      exit: True once its signals and routes onto the line are restored.
    optional:
      lock:    # A window among them that the train would have freed.
    when: $post-$window-used and $exit
    none-$way: $line
    by: $post
    steps:
      - {do: unseal venster $lock, done: venster $lock free, say: *work-through}
      - {do: block $behind, done: venster $window blocked, say: *work-through}

  phantom-train:
    about: A post has been told of a train that never left.
    parameters:
      post: The post.
      line: The line,
      way: and whether the train would have run `from` or `to` it.
      coming: True while it expects a train.
      sper: The window that the train would have freed.
    optional:
      arrived:    # System A: the windows that report a train in.
    when: $coming
    none-$way: $line
    by: $post
    steps:
      - {do: unseal venster $sper, done: venster $sper free, say: *work-through}
      - {do: block $arrived, say: *work-through}
