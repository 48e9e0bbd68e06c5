# What the larger stations add to the principles: double lines, electric frames and two boxes.
format: 1
ideas:
  double-line:
    title: {en: Block on a double line, nl: Blok op dubbelspoor}
    text:
      en: >-
        Each track carries trains one way, so none can meet head-on. But a train can still run into
        the one ahead. So you release the line for one train at a time, by blocking two windows
        together. The sender frees one of them behind the train, and the train frees the other when
        it reaches you. Until both are free, you cannot release it again.
      nl: >-
        Elk spoor wordt in één richting bereden, dus tegentreinen zijn er niet. Wel kan een trein op
        zijn voorganger lopen. Daarom ontblokt u per trein, met twee vensters tegelijk. Het ene komt
        vrij als de buurpost achter de trein blokt, het andere door de trein zelf, bij binnenkomst.
        Pas als beide vrij zijn, kunt u opnieuw ontblokken.
    protects:
      en: It keeps a train from running into the back of another.
      nl: Het voorkomt dat een trein achter op een andere rijdt.
    question:
      text:
        en: You have released the line, and the train is on its way. When can you release it for the next?
        nl: U hebt ontblokt en de trein is onderweg. Wanneer kunt u op dat spoor voor de volgende ontblokken?
      answers:
        - text: {en: "When it is in, with my signal at stop", nl: "Als hij binnen is, met mijn sein op stop"}
          right: true
          because: {en: "Then the line is empty, and a signal at stop covers the first train.", nl: Dan is de baan leeg en staat de eerste trein gedekt achter een stoptonend sein.}
        - text: {en: "At once, since both run the same way", nl: "Meteen, want ze rijden dezelfde kant op"}
          because: {en: "The first may have to stop anywhere, and the second driver would see it too late.", nl: "De eerste kan overal tot stilstand komen, en de tweede machinist ziet dat te laat."}
        - text: {en: When the first has had five minutes' start, nl: Als de eerste vijf minuten voorsprong heeft}
          because: {en: Time proves nothing. A train that has broken down is still there after five minutes., nl: Tijd bewijst niets. Een defecte trein staat er na vijf minuten nog.}

  block-signal:
    title: {en: A block signal, nl: Een bloksein}
    text:
      en: >-
        With one train to a block, a long block makes the next train wait long. An extra signal cuts
        it in two. A train may then leave as soon as the one ahead is past that signal and you have
        put it back to stop. Each half has its own windows, so you block twice behind every train.
      nl: >-
        In een blok mag maar één trein, dus achter een lang blok wacht de volgende lang. Een extra
        sein deelt het in tweeën. Een trein mag dan al vertrekken zodra zijn voorganger dat sein
        voorbij is en u het op stop hebt gezet. Elke helft heeft eigen vensters, dus u blokt achter
        elke trein twee keer.
    protects:
      en: Trains can follow more closely, and still have a signal at stop between them.
      nl: Treinen volgen elkaar sneller op, met toch altijd een stoptonend sein ertussen.
    question:
      text:
        en: A train has left the platform and waits at the block signal. May the next one leave the platform?
        nl: Een trein is vertrokken en wacht voor het bloksein. Mag de volgende van het perron vertrekken?
      answers:
        - text: {en: "No, the block up to that signal is occupied", nl: "Nee, het blok tot dat sein is nog bezet"}
          right: true
          because: {en: No signal would stand between the two trains., nl: Er zou geen sein tussen de twee treinen staan.}
        - text: {en: "Yes, the block signal is at stop and protects it", nl: "Ja, het bloksein staat op stop en dekt hem"}
          because: {en: A signal protects what is beyond it. This train stands before it., nl: "Een sein dekt wat erachter ligt. Deze trein staat ervoor."}

  track-circuit:
    title: {en: The track circuit, nl: Geïsoleerd spoor}
    text:
      en: >-
        A weak current runs through the rails of a section. Any axle short-circuits it, and the
        section shows occupied. A broken wire or a dead battery has the same effect, so a failure
        errs on the safe side. A signal that depends on the section cannot clear towards a train
        that you have forgotten.
      nl: >-
        Door de spoorstaven van een sectie loopt een zwakke stroom. Elke as sluit die kort, en de
        sectie meldt bezet. Een draadbreuk of een lege batterij doet hetzelfde, zodat een storing
        naar de veilige kant valt. Een sein dat van de sectie afhangt, komt dus niet veilig naar een
        trein die u vergeten bent.
    protects:
      en: It keeps a signal from clearing into an occupied track.
      nl: Het voorkomt een veilig sein naar bezet spoor.
    question:
      text:
        en: The wire of a track circuit breaks while the track is empty. What does it show?
        nl: De draad van een geïsoleerd spoor breekt terwijl het spoor leeg is. Wat meldt het?
      answers:
        - text: {en: "Occupied, as if by a train", nl: "Bezet, alsof er een trein staat"}
          right: true
          because: {en: "Only a flowing current means clear. Trains are delayed, but none is endangered.", nl: "Alleen stroom betekent vrij. Het kost vertraging, maar geeft geen gevaar."}
        - text: {en: "Clear, since there is no train", nl: "Vrij, want er staat geen trein"}
          because: {en: It would then go on showing clear when a train did come., nl: Dan zou het ook vrij blijven melden als er wel een trein kwam.}
        - text: {en: Whatever it showed last, nl: Hetzelfde als vlak daarvoor}
          because: {en: It remembers nothing. It has to prove the track clear at every moment., nl: Het onthoudt niets. Het moet elk ogenblik opnieuw bewijzen dat het spoor vrij is.}

  lock-magnet:
    title: {en: The lock magnet, nl: De spermagneet}
    text:
      en: >-
        A mechanical frame cannot tell where a train is, so it gets electrical help. A catch holds
        the crank. While you hold its button down, current flows through the track's detection to a
        magnet that lifts the catch, and a lamp lights. With a train on the track there is no
        current, and the crank stays locked.
      nl: >-
        Een mechanisch toestel weet niet waar een trein is, en krijgt daarom elektrische hulp. Een
        pal houdt het krukje vast. Zolang u de drukknop ingedrukt houdt, loopt er via het
        geïsoleerde spoor stroom naar een magneet die de pal licht, en brandt het controlelampje. Is
        het spoor bezet, dan loopt er geen stroom en blijft het krukje vast.
    protects:
      en: It keeps you from setting a route onto an occupied track.
      nl: Hij belet u een rijweg naar bezet spoor in te stellen.
    question:
      text:
        en: You hold the button down and the lamp stays dark. What do you do first?
        nl: U houdt de knop ingedrukt en het lampje blijft uit. Wat doet u eerst?
      answers:
        - text: {en: Look for a train on that track, nl: Kijken of het spoor bezet is}
          right: true
          because: {en: A dark lamp means occupied until you know better., nl: "Een gedoofd lampje betekent bezet, tot u beter weet."}
        - text: {en: Give the driver a written order, nl: De machinist een lastgeving geven}
          because: {en: The lock may well be right. An order would take the train past it., nl: De sper kan best gelijk hebben. Met een lastgeving rijdt de trein er toch in.}

  automatic-block:
    title: {en: Automatic block, nl: Automatisch blok}
    text:
      en: >-
        Here the trains do the block work. The line is cut into sections that detect them, each
        behind its own signal. A train puts that signal to stop as it enters, and the signal clears
        again when the train has left. So there are no block windows, and nobody asks you before
        sending a train. You only get an announcement that it is coming.
      nl: >-
        Hier doen de treinen het blokwerk zelf. De baan is verdeeld in geïsoleerde blokken, elk met
        een eigen sein. De trein rijdt dat sein op stop, en het komt weer veilig als hij het blok
        uit is. Blokvensters zijn er dus niet, en niemand vraagt u om ontblokking. U krijgt alleen
        een aankondiging dat er een trein komt.
    protects:
      en: It keeps following trains apart, with nobody there to forget it.
      nl: Het houdt opvolgende treinen uit elkaar, zonder dat iemand dat kan vergeten.
    question:
      text:
        en: A train breaks down on a line with automatic block. What stops the one behind it?
        nl: Een trein blijft defect staan op een baan met automatisch blok. Wat houdt de volgende tegen?
      answers:
        - text: {en: The signal that its axles hold at stop, nl: Het sein dat zijn assen op stop houden}
          right: true
          because: {en: That signal cannot clear while the section is occupied., nl: Dat sein komt niet veilig zolang het blok bezet is.}
        - text: {en: "I do, when I notice that it is overdue", nl: "Ik, als ik merk dat hij uitblijft"}
          because: {en: The next train may already be on the line by then., nl: De volgende trein kan dan al op de baan zijn.}
        - text: {en: A timer that holds the signal for some minutes, nl: Een uurwerk dat het sein enkele minuten op stop houdt}
          because: {en: "The block goes by where the train is, never by time.", nl: "Het blok gaat af op de plaats van de trein, nooit op de tijd."}

  direction:
    title: {en: The direction of a line, nl: De rijrichting}
    text:
      en: >-
        Automatic block keeps following trains apart. It would not save two that set off towards
        each other. So a line that can be used both ways has a direction, and only the post at its
        starting end can clear a signal onto it. The direction can be changed only while the line is
        empty and no train has been signalled onto it.
      nl: >-
        Automatisch blok houdt treinen uit elkaar die elkaar volgen. Het helpt niet als er twee op
        elkaar af rijden. Een spoor voor beide richtingen heeft daarom een rijrichting, en alleen de
        post aan het begin kan er een sein naartoe op veilig zetten. De rijrichting keren kan alleen
        als het spoor vrij is en er geen rijweg naartoe ligt.
    protects:
      en: It keeps two trains from entering a line at opposite ends.
      nl: Ze voorkomt dat twee treinen van weerszijden hetzelfde spoor op rijden.
    question:
      text:
        en: The line is empty, but the far post has cleared its signal onto it. Can you take the direction?
        nl: Het spoor is leeg, maar bij de andere post staat het sein erheen op veilig. Kunt u de rijrichting nemen?
      answers:
        - text: {en: "No, that signal holds the direction", nl: "Nee, dat sein legt de rijrichting vast"}
          right: true
          because: {en: A driver who has seen it clear may no longer be able to stop., nl: "Een machinist die het veilig heeft gezien, kan misschien niet meer stoppen."}
        - text: {en: "Yes, as long as no train is on the line", nl: "Ja, zolang er geen trein op het spoor is"}
          because: {en: The line was promised to that train when its signal cleared., nl: Met het veilige sein is het spoor al aan die trein toegezegd.}
        - text: {en: "Yes, if my train is more important", nl: "Ja, als mijn trein voorrang heeft"}
          because: {en: The apparatus knows no ranks. Whoever is first has the line., nl: "Het toestel kent geen rangorde. Wie het eerst is, heeft het spoor."}

  left-track:
    title: {en: Left-track running, nl: Linkerspoor rijden}
    text:
      en: >-
        Dutch trains keep right. When that track is being repaired, or a fast train has to pass a
        slow one, a train can take the left track. It then runs against the usual flow, so that
        track is in effect a single line. Its direction must be yours before the train goes. Give it
        back afterwards, or the other end cannot use that track.
      nl: >-
        Treinen rijden rechts. Wordt er aan dat spoor gewerkt, of moet een snelle trein een trage
        voorbij, dan kan een trein over het linkerspoor. Hij rijdt dan tegen de gewone richting in,
        dus dat spoor is zolang enkelspoor. U moet de rijrichting hebben voordat hij vertrekt. Geef
        haar daarna terug, anders kan de andere post dat spoor niet gebruiken.
    protects:
      en: Taking the direction keeps the usual traffic off that track.
      nl: Met de rijrichting houdt u het gewone verkeer van dat spoor.
    question:
      text:
        en: You have sent a train over the left track. When can that track be used the usual way again?
        nl: U hebt een trein over het linkerspoor gestuurd. Wanneer kan dat spoor weer gewoon bereden worden?
      answers:
        - text: {en: When the train has left it at the far end, nl: Als de trein het aan het andere eind verlaten heeft}
          right: true
          because: {en: Until then any train from there would meet it head-on., nl: Tot dan zou elke trein van die kant hem tegemoet rijden.}
        - text: {en: As soon as the train is clear of my points, nl: Zodra de trein mijn wissels vrij heeft gereden}
          because: {en: That frees your route. The line is occupied for minutes more., nl: Dat maakt uw rijweg vrij. De baan is dan nog minuten bezet.}

  station-block:
    title: {en: "Two boxes, one station", nl: "Twee posten, één station"}
    text:
      en: >-
        Wires reach only so far, so a long station has a second box. One person must still decide.
        The dispatcher chooses a route and blocks a window. That frees one window in the other box:
        a command, which unlocks only what the dispatcher chose. The signalman sets the route, and
        blocks the window back behind the train. Until then the dispatcher's choice is locked.
      nl: >-
        Trekdraden reiken niet ver, dus een lang station heeft een tweede post. Toch moet één
        persoon beslissen. De treindienstleider kiest een rijweg en bedient een venster. Op de
        andere post komt dan één venster vrij: de opdracht, die alleen vrijmaakt wat er gekozen is.
        De wachter stelt de rijweg in en geeft de opdracht na de trein terug. Tot dan ligt de keuze
        vast.
    protects:
      en: It keeps two boxes from each letting a train into the same track.
      nl: Het stationsblok voorkomt dat twee posten elk een trein op hetzelfde spoor toelaten.
    question:
      text:
        en: The dispatcher has given a command and then wants another route. What has to happen?
        nl: De treindienstleider heeft een opdracht gegeven en wil toch een andere rijweg. Wat moet er gebeuren?
      answers:
        - text: {en: The signalman has to give the command back first, nl: De wachter moet de opdracht eerst teruggeven}
          right: true
          because: {en: He can do that only with his signal at stop and his route restored., nl: Dat kan hij alleen met zijn sein op stop en zijn rijweg terug.}
        - text: {en: "The dispatcher is in charge, and simply takes it back", nl: De treindienstleider is de baas en neemt haar gewoon terug}
          because: {en: The signal at the other box may already be clear for a train., nl: Bij de andere post kan het sein al veilig staan voor een trein.}
        - text: {en: They agree by telephone that the signalman sets the other route, nl: Ze spreken telefonisch af dat de wachter de andere rijweg instelt}
          because: {en: Words unlock nothing. The other route needs its own window., nl: Woorden maken niets vrij. De andere rijweg vraagt zijn eigen venster.}

  word-of-mouth:
    title: {en: Starting by word of mouth, nl: Vertrek op mondelinge opdracht}
    text:
      en: >-
        Not every move has a signal at the end of its track. The standing train is then told that it
        may go, and the first signal that it meets is beyond the points. That signal says nothing
        about them, and the locking may not hold them. Follow the way on the diagram, point by
        point, and touch nothing until the last vehicle is through.
      nl: >-
        Niet voor elke rit staat er een sein aan het eind van het spoor. De stilstaande trein krijgt
        dan mondeling opdracht, en zijn eerste sein staat pas voorbij de wissels. Dat sein zegt niets
        over die wissels, en het toestel legt ze niet altijd vast. Loop de rijweg wissel voor wissel
        na, en blijf overal af tot het laatste voertuig erdoor is.
    protects:
      en: Your own care keeps the points still under the train.
      nl: Alleen uw eigen zorg houdt de wissels stil onder de trein.
    question:
      text:
        en: A train is running over points, and their lever turns out to be free. What does that mean?
        nl: Een trein rijdt over een wissel, en het handel blijkt los te zijn. Wat betekent dat?
      answers:
        - text: {en: Only that no lock holds it, nl: Alleen dat niets het vasthoudt}
          right: true
          because: {en: Throw it now and the rest of the train takes the other track., nl: "Legt u het nu om, dan gaat de rest van de trein het andere spoor op."}
        - text: {en: That it is safe to throw, nl: Dat het zonder gevaar om kan}
          because: {en: The locking forbids much that is dangerous but not all of it., nl: "Het toestel belet veel wat gevaarlijk is, maar niet alles."}

  power-frame:
    title: {en: An electric frame, nl: Een elektrisch toestel}
    text:
      en: >-
        Motors throw the points, so small knobs take the place of levers. You can no longer feel
        that the blades went home, so the frame checks it. A signal knob turns in two notches. At
        45° it locks the route. Its current window turns white if all is proved, and then 90° clears
        the signal. The train puts the signal back, and releases the route.
      nl: >-
        Motoren leggen de wissels om, dus kleine knoppen vervangen de handels. U voelt niet meer of
        de tongen aanliggen; dat controleert het toestel. Een seinknop heeft twee standen. Op 45°
        ligt de rijweg vast. Is alles in orde, dan wordt het koppelstroomvenster wit, en op 90° komt
        het sein veilig. De trein rijdt het sein af, zodat het weer op stop staat, en maakt de
        rijweg vrij.
    protects:
      en: No signal clears until its points are both locked and proved.
      nl: Geen sein komt veilig voordat zijn wissels vastliggen en gecontroleerd zijn.
    question:
      text:
        en: The signal knob is at 45° and its current window stays blue. What does that tell you?
        nl: De seinknop staat op 45° en het koppelstroomvenster blijft blauw. Wat zegt dat?
      answers:
        - text: {en: A condition of the signal is not yet met, nl: Aan een voorwaarde is nog niet voldaan}
          right: true
          because: {en: "Points may still be moving, or the way ahead is not clear. The knob goes no further.", nl: "Een wissel loopt nog, of de weg is niet vrij. De knop kan niet verder."}
        - text: {en: It will turn white when I go on to 90°, nl: Het wordt wit als ik doordraai naar 90°}
          because: {en: It is the other way round. White is your permission to go on., nl: Het is andersom. Pas bij wit kunt u doordraaien.}
        - text: {en: "Nothing is locked yet, so I can just turn back", nl: "Er ligt nog niets vast, dus ik kan gewoon terug"}
          because: {en: The route was locked at 45°. Only a train or the sealed button releases it., nl: Op 45° ligt de rijweg al vast. Alleen een trein of de verzegelde noodknop maakt hem vrij.}

  selector:
    title: {en: The selector, nl: De keuzeknop}
    text:
      en: >-
        A signal knob has two sides, but in a yard it may serve six routes or more. A selector says
        which track you mean. Lay the points, turn the selector, and then the signal knob. That
        turns only if the points agree with your choice, so you have to name the track twice, and
        one slip cannot misdirect a train.
      nl: >-
        Een seinknop heeft twee kanten, maar bedient op een emplacement soms zes of meer rijwegen.
        Met de keuzeknop zegt u welk spoor u bedoelt. Leg de wissels, draai de keuzeknop en dan de
        seinknop. Die gaat alleen om als de wissels bij uw keuze passen. U wijst het spoor dus twee
        keer aan, en één vergissing stuurt geen trein verkeerd.
    protects:
      en: It ties the signal to the one track that the points lie for.
      nl: Hij koppelt het sein aan het ene spoor waarvoor de wissels liggen.
    question:
      text:
        en: The points lie for one track, and you turn the selector for another. What happens?
        nl: De wissels liggen voor het ene spoor, en u draait de keuzeknop voor een ander. Wat gebeurt er?
      answers:
        - text: {en: The signal knob refuses to turn to 45°, nl: De seinknop wil niet naar 45° draaien}
          right: true
          because: {en: The points and the selector have to agree., nl: Wissels en keuzeknop moeten overeenstemmen.}
        - text: {en: The points run over to the chosen track, nl: De wissels lopen om naar het gekozen spoor}
          because: {en: A selector moves nothing outside. Each set of points has its own knob., nl: Een keuzeknop beweegt buiten niets. Elk wissel heeft zijn eigen knop.}

  switching-out:
    title: {en: Switching a box out, nl: Een post uitschakelen}
    text:
      en: >-
        When every train runs straight through, a box need not be staffed. Switching out locks the
        points for the main tracks, and makes their signals part of the automatic block. To switch
        in again, no train may be near: the signal goes back to stop at that moment, and a driver
        who has seen it clear could not stop in time.
      nl: >-
        Als alle treinen rechtdoor gaan, hoeft een post niet bezet te zijn. Uitschakelen legt de
        wissels vast voor de hoofdsporen en maakt hun seinen tot gewone automatische blokseinen. Bij
        het inschakelen mag er geen trein naderen: het sein valt dan op stop, en een machinist die
        het veilig heeft gezien, kan niet meer op tijd stoppen.
    protects:
      en: Nobody can move the points while the signals work by themselves.
      nl: Zolang de seinen zelf werken, kan niemand de wissels omleggen.
    question:
      text:
        en: The box is switched out, and a goods train has to go into the yard. What do you do?
        nl: De post is uitgeschakeld, en een goederentrein moet het emplacement op. Wat doet u?
      answers:
        - text: {en: "Switch the box in, well before it comes near", nl: "De post inschakelen, ruim voordat hij nadert"}
          right: true
          because: {en: "Once it is near, the frame refuses, and the train runs straight on.", nl: "Is hij eenmaal dichtbij, dan weigert het toestel en rijdt hij rechtdoor."}
        - text: {en: Throw the points and leave the signal to itself, nl: Het wissel omleggen en het sein zijn gang laten gaan}
          because: {en: "The points are locked, because the signal is clear for the straight track.", nl: "Het wissel ligt vast, want het sein staat veilig voor rechtdoor."}

  consent:
    title: {en: The keeper's consent, nl: Medewerking van de wachter}
    text:
      en: >-
        The dispatcher works the signal, but somebody else works the barriers. Barriers that happen
        to be down are not enough: they may be about to rise for the waiting cars. So the keeper
        presses a button, which promises to keep the road shut for this train. The signal needs that
        consent, and it lapses with the train.
      nl: >-
        De treindienstleider bedient het sein, maar een ander bedient de bomen. Dat die toevallig
        dicht liggen, is niet genoeg: ze kunnen zo weer opengaan voor het wachtende verkeer. Daarom
        geeft de wachter met een drukknop medewerking: hij houdt de overweg dicht voor deze trein.
        Zonder medewerking komt het sein niet veilig, en met de trein vervalt ze.
    protects:
      en: It keeps a train from being signalled over a crossing whose keeper does not expect it.
      nl: Ze voorkomt een veilig sein over een overweg waarvan de wachter geen trein verwacht.
    question:
      text:
        en: The keeper has given consent, but the train is slow to come and cars are hooting. May the barriers go up?
        nl: De wachter heeft medewerking gegeven, maar de trein blijft uit en er wordt getoeterd. Mogen de bomen open?
      answers:
        - text: {en: "No, not until the train has passed", nl: "Nee, pas als de trein voorbij is"}
          right: true
          because: {en: The signal may be clear on the strength of that promise., nl: Op die toezegging kan het sein al veilig staan.}
        - text: {en: "Yes, briefly, if no train is in sight", nl: "Ja, even, als er geen trein te zien is"}
          because: {en: A train that comes into sight can no longer stop short of the road., nl: "Een trein die in zicht komt, kan niet meer voor de overweg stoppen."}

  on-sight:
    title: {en: Running on sight, nl: Rijden op zicht}
    text:
      en: >-
        A clear signal promises an empty track. Sometimes you cannot promise that: wagons stand
        there, or the detection has failed. Flashing yellow lets the train in without the promise.
        The driver goes slowly enough to stop short of anything that he sees. He cannot allow for
        a train that is coming towards him, or for points that move.
      nl: >-
        Een veilig sein belooft vrij spoor. Soms kunt u dat niet beloven: er staan wagens, of de
        bezetmelding is gestoord. Geel knipperlicht laat de trein toe zonder die belofte. De
        machinist rijdt zo langzaam dat hij kan stoppen voor alles wat hij ziet. Op een tegentrein,
        of een wissel dat omloopt, kan hij niet rekenen.
    protects:
      en: It lets a train into a track that may be occupied, without a collision.
      nl: Zo kan een trein zonder botsing een spoor op dat bezet kan zijn.
    question:
      text:
        en: You let a train in on sight. What is still up to you?
        nl: U laat een trein op zicht binnen. Waar moet u zelf nog voor zorgen?
      answers:
        - text: {en: "Safe points, and no oncoming train", nl: "Voor de wissels, en dat er niets tegemoet komt"}
          right: true
          because: {en: The driver can only stop for what stands still in front of him., nl: De machinist kan alleen stoppen voor wat vóór hem stilstaat.}
        - text: {en: "Nothing: the driver is responsible now", nl: "Nergens voor: nu is de machinist verantwoordelijk"}
          because: {en: He takes over only the looking out. The route is still yours., nl: Hij neemt alleen het uitkijken over. De rijweg blijft uw zaak.}
        - text: {en: A track that is empty from end to end, nl: Voor een spoor dat van begin tot eind vrij is}
          because: {en: That is the one thing that this aspect does not promise., nl: Juist dat belooft dit seinbeeld niet.}

  double-line-sending:
    title: {en: To send a train, nl: Een trein sturen}
    text:
      en: >-
        Ring for the line, and wait for window “blok” to turn white. Clear the exit signal with
        lever “uitrij”, and ring again to say that the train is coming. Behind the train, put the
        signal back and block the window.
      nl: >-
        Wek om ontblokking te vragen, en wacht tot venster “blok” wit wordt. Zet met handel “uitrij”
        het uitrijsein op veilig, en wek nog eens om de trein aan te kondigen. Zet het sein achter
        de trein op stop, en bedien het venster.

  double-line-taking:
    title: {en: To take a train, nl: Een trein aannemen}
    text:
      en: >-
        When the station rings, release it by blocking “ontblok” and “ontblok sper” together. Let
        the train in with lever “inrij”, and put that back behind the last wagon, or you cannot
        release again. The station frees the first window, and the train frees the second.
      nl: >-
        Wekt het station, ontblok het dan door “ontblok” en “ontblok sper” samen te bedienen. Laat
        de trein binnen met handel “inrij”, en leg dat achter de laatste wagen terug, anders kunt u
        niet opnieuw ontblokken. Het eerste venster komt vrij door het station, het tweede door de
        trein.

  automatic-block-neighbour:
    title: {en: Four signals, nl: Vier seinen}
    text:
      en: >-
        Each line has a lever “uitrij” for its exit signal and a lever “inrij” for its entry signal.
        Clear the first when a train is ready, and the second when one comes near. The train puts
        the signal back, but you still restore its lever, or it will not clear for the next one.
      nl: >-
        Elk spoor heeft een handel “uitrij” voor het uitrijsein en een handel “inrij” voor het
        inrijsein. Zet het eerste op veilig als een trein gereedstaat, en het tweede als er een
        nadert. De trein rijdt het sein af, maar het handel legt u zelf terug, anders komt het sein
        voor de volgende niet veilig.

  turning-a-line:
    title: {en: Running on the left, nl: Linkerspoor rijden}
    text:
      en: >-
        To send a train by the line on which they usually come, turn its direction with the switch,
        while its red lamp is out. Turn it back when the train has left the line. A red lamp for the
        other line means that the station has turned that one towards you.
      nl: >-
        Wilt u een trein sturen over het spoor waarover ze gewoonlijk komen, keer dan met de
        schakelaar de rijrichting, terwijl het rode lampje uit is. Keer die terug als de trein het
        spoor af is. Brandt het rode lampje van het andere spoor, dan heeft het station dat naar u
        toe gekeerd.
