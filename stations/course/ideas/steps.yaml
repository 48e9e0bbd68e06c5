# The reason for each sort of step. The checklist and the coach show `protects`. Which step gets
# which idea is in docs/procedures.md.
format: 1

ideas:
  step-ask-line:
    title: {en: Asking for the line, nl: Ontblokking vragen}
    text:
      en: >-
        You may not send a train just because the line looks empty. The post at the far end decides,
        since only that post knows whether the last train has arrived, and whether one is about to
        leave towards you. Ring, and wait until your window comes free.
      nl: >-
        U mag geen trein wegsturen alleen omdat de baan leeg lijkt. De post aan het andere eind
        beslist, want alleen die weet of de vorige trein binnen is, en of er een naar u toe gaat
        vertrekken. Wek, en wacht tot uw venster vrijkomt.
    protects:
      en: >-
        Only the far end knows that the line is empty, so no train leaves without its permission.
      nl: >-
        Alleen de andere post weet dat de baan vrij is; zonder zijn toestemming vertrekt dus geen
        trein.

  step-release:
    title: {en: Releasing the line, nl: Ontblokken}
    text:
      en: >-
        Blocking your window frees the sender's, and with it the signal onto the line, for one
        train. You cannot give a second release until that train has arrived. On a single line it
        also locks your own exit signals. So release only when the line is empty and you can take
        the train.
      nl: >-
        Door uw venster te bedienen maakt u dat van de andere post vrij, en daarmee zijn uitrijsein,
        voor één trein. Opnieuw ontblokken kan pas als die trein binnen is. Op enkelspoor legt u zo
        ook uw eigen uitrijseinen vast. Ontblok dus alleen als de baan vrij is en u de trein kunt
        ontvangen.
    protects:
      en: >-
        A release lets exactly one train onto the line, so it can meet no other there.
      nl: >-
        Een ontblokking laat precies één trein op de baan toe, zodat die daar geen andere kan
        treffen.

  step-check-line:
    title: {en: Seeing that the way is free, nl: Nagaan of de weg vrij is}
    text:
      en: >-
        Before you set a route, read the window or lamp that stands for the track ahead. A route
        that is locked too early often cannot be taken back, and meanwhile it is in the way of other
        trains.
      nl: >-
        Kijk voordat u een rijweg instelt naar het venster of lampje van het spoor waar de trein
        heen gaat. Een rijweg die te vroeg vastligt, kunt u vaak niet meer opheffen, en intussen zit
        hij andere treinen in de weg.
    protects:
      en: >-
        It keeps a train from being sent onto track that another still has.
      nl: >-
        Zo gaat er geen trein naar een spoor dat nog van een andere is.

  step-announce:
    title: {en: Announcing the train, nl: De trein aankondigen}
    text:
      en: >-
        The next post cannot see your station. Your ring says that the train is really on its way,
        so that there is time to close barriers and set a route before it reaches the distant
        signal.
      nl: >-
        De volgende post kan uw station niet zien. Uw wekkersein zegt dat de trein er echt aankomt,
        zodat er tijd is om bomen te sluiten en een rijweg in te stellen voordat hij bij het
        voorsein is.
    protects:
      en: >-
        The next post is warned in time, and is not surprised by the train.
      nl: >-
        De volgende post is op tijd gewaarschuwd, en wordt niet door de trein verrast.

  step-wake:
    title: {en: Calling the other post, nl: De andere post wekken}
    text:
      en: >-
        A window that changes makes little noise, and the other post may be busy. A ring calls its
        operator to the instrument for what you are about to send.
      nl: >-
        Een venster dat omvalt maakt weinig geluid, en de andere post kan bezig zijn. Met een
        wekkersein roept u hem naar het toestel voor wat u gaat sturen.
    protects:
      en: >-
        It keeps what you send next from going unnoticed.
      nl: >-
        Zo blijft wat u hierna stuurt niet onopgemerkt.

  step-points:
    title: {en: Laying the points, nl: De wissels leggen}
    text:
      en: >-
        A driver cannot steer: the points decide where the train goes. Lay them first, because each
        later step locks them. Some points beside the route are laid too, so that nothing can roll
        into the train's side.
      nl: >-
        Een machinist kan niet sturen: de wissels bepalen waar de trein heen gaat. Leg ze eerst,
        want elke volgende handeling legt ze vast. Soms legt u ook wissels naast de rijweg, zodat
        niets de trein in de flank kan rijden.
    protects:
      en: >-
        Points that lie wrong would lead the train onto another track, or be forced by it.
      nl: >-
        Een verkeerd liggend wissel leidt de trein naar een ander spoor, of wordt opengereden.

  step-bolt:
    title: {en: Bolting, nl: Grendelen}
    text:
      en: >-
        A lever that is over does not prove that the blades have followed: a wire can stretch, and a
        stone can lie between. The bolt goes in only when everything is fully home, and then holds
        it on the spot.
      nl: >-
        Dat een handel om is, bewijst niet dat de tongen zijn gevolgd: een draad kan rekken, en er
        kan een steen tussen zitten. De grendel gaat er alleen in als alles goed aanligt, en houdt
        het dan ter plaatse vast.
    protects:
      en: >-
        The bolt proves that what it locks is fully home, and keeps it so while the train passes.
      nl: >-
        De grendel bewijst dat alles goed aanligt, en houdt het zo terwijl de trein passeert.

  step-close-barriers:
    title: {en: Closing the barriers, nl: De bomen sluiten}
    text:
      en: >-
        Once a driver has seen a clear signal, the train can no longer stop short of the crossing.
        So the road is closed first, and the signal cleared afterwards. Do not close much earlier
        than needed: people who wait long take risks.
      nl: >-
        Heeft de machinist eenmaal een veilig sein gezien, dan kan de trein niet meer voor de
        overweg stoppen. Daarom gaat eerst de weg dicht, en komt daarna het sein veilig. Sluit niet
        veel eerder dan nodig is: wie lang wacht, neemt risico's.
    protects:
      en: >-
        A train cannot stop for road traffic, so the road is closed before the signal clears.
      nl: >-
        Een trein kan niet stoppen voor wegverkeer; de weg gaat dus dicht voordat het sein veilig
        komt.

  step-hold-button:
    title: {en: Holding the button, nl: De knop ingedrukt houden}
    text:
      en: >-
        The next control has an electric lock. The button sends current to it, but only through
        contacts that check something, such as closed barriers or an empty track. Keep the button
        down while you work that control, and then let go.
      nl: >-
        Op wat u hierna bedient zit een elektrische sper. De knop geeft die stroom, maar alleen via
        contacten die iets controleren, zoals gesloten bomen of een vrij spoor. Houd de knop
        ingedrukt terwijl u bedient, en laat hem dan los.
    protects:
      en: >-
        The button lifts a lock only if its condition is met at this very moment.
      nl: >-
        De knop licht de sper alleen als op dit ogenblik aan de voorwaarde is voldaan.

  step-select:
    title: {en: Selecting the route, nl: De rijweg kiezen}
    text:
      en: >-
        One signal knob or command window serves several routes. The selector says which you mean,
        so that the apparatus checks and locks the points of that one. It is held for as long as the
        route is.
      nl: >-
        Eén seinknop of opdrachtvenster dient voor meer rijwegen. Met uw keuze zegt u welke u
        bedoelt, zodat het toestel de wissels van die rijweg controleert en vastlegt. De keuze ligt
        even lang vast als de rijweg.
    protects:
      en: >-
        The apparatus can check only the route that you have named.
      nl: >-
        Het toestel kan alleen de rijweg controleren die u hebt gekozen.

  step-lock-route:
    title: {en: Locking the route, nl: De rijweg vastleggen}
    text:
      en: >-
        This control goes over only if all the route's points lie right and no conflicting route is
        set. From then on it holds them so. Only now can the signal be cleared: the apparatus has
        checked your work. A few routes leave some or all of their points to you.
      nl: >-
        Dit lukt alleen als alle wissels van de rijweg goed liggen en er geen strijdige rijweg is
        ingesteld. Vanaf nu worden ze zo vastgehouden. Pas nu kan het sein veilig komen: het toestel
        heeft uw werk gecontroleerd. Bij een enkele rijweg moet u zelf op de wissels letten.
    protects:
      en: >-
        It keeps anybody from setting a conflicting route, or moving the points that this route locks.
      nl: >-
        Zo kan niemand een strijdige rijweg instellen, of de wissels omleggen die deze rijweg
        vastlegt.

  step-clear-signal:
    title: {en: Clearing the signal, nl: Het sein op veilig zetten}
    text:
      en: >-
        A clear signal is your promise to the driver that the way is set, locked and empty. It
        therefore comes last. Where the apparatus does not detect trains, look at the track yourself
        first. Once the driver has seen the signal, you cannot safely take it back.
      nl: >-
        Een veilig sein is uw belofte aan de machinist dat de weg goed ligt, vastligt en vrij is.
        Daarom komt het als laatste. Kijk eerst zelf of het spoor vrij is waar het toestel geen
        treinen opmerkt. Heeft de machinist het sein gezien, dan kunt u het niet meer zonder gevaar
        terugnemen.
    protects:
      en: >-
        The signal comes last, so a train moves only over a way that is ready for it.
      nl: >-
        Het sein komt als laatste, zodat een trein alleen rijdt over een weg die gereed is.

  step-distant:
    title: {en: Clearing the distant signal, nl: Het voorsein op veilig zetten}
    text:
      en: >-
        At a distant signal that shows caution, the driver begins to brake. Clearing it says that
        there is no need. So it is cleared after its main signal, and put back before it.
      nl: >-
        Bij een voorsein dat waarschuwt, begint de machinist te remmen. Een veilig voorsein zegt dat
        dat niet hoeft. Het komt dus veilig na zijn hoofdsein, en gaat eerder terug.
    protects:
      en: >-
        A driver is never told to keep up speed towards a signal at stop.
      nl: >-
        Een machinist krijgt nooit te zien dat hij op snelheid mag blijven naar een stoptonend sein.

  step-take-direction:
    title: {en: Taking the direction, nl: De rijrichting nemen}
    text:
      en: >-
        This line can be used both ways, but only one way at a time. Taking the direction holds the
        signals at the far end at stop. It works only while the line is empty and the other post has
        set no route onto it.
      nl: >-
        Dit spoor kan in beide richtingen worden bereden, maar in één richting tegelijk. Door de
        rijrichting te nemen houdt u de seinen aan het andere eind op stop. Dat lukt alleen als het
        spoor vrij is en de andere post er geen rijweg heen heeft.
    protects:
      en: >-
        It keeps the far end from sending a train towards yours.
      nl: >-
        Zo kan de andere post geen trein de uwe tegemoet sturen.

  step-return-direction:
    title: {en: Giving the direction back, nl: De rijrichting teruggeven}
    text:
      en: >-
        While you keep the direction, the other post cannot send anything over this track. Give it
        back as soon as your train no longer needs it.
      nl: >-
        Zolang u de rijrichting houdt, kan de andere post niets over dit spoor sturen. Geef haar
        terug zodra uw trein haar niet meer nodig heeft.
    protects:
      en: >-
        Otherwise trains from the other end would wait for a line that nobody is using.
      nl: >-
        Anders wachten treinen van de andere kant op een spoor dat niemand gebruikt.

  step-ask-consent:
    title: {en: Asking for consent, nl: Medewerking vragen}
    text:
      en: >-
        The train will pass a crossing that another post works. That post gets no warning of a train
        that starts from your station, so you ring its bell. Your signal stays locked until it has
        answered.
      nl: >-
        De trein komt over een overweg die een andere post bedient. Voor een trein die van uw
        station vertrekt, krijgt die post geen aankondiging; daarom laat u zijn schel gaan. Uw sein
        blijft vast tot hij heeft geantwoord.
    protects:
      en: >-
        No train leaves towards the crossing without the keeper knowing of it.
      nl: >-
        Er vertrekt geen trein naar de overweg zonder dat de wachter ervan weet.

  step-give-consent:
    title: {en: Giving consent, nl: Medewerking geven}
    text:
      en: >-
        Consent is the keeper's promise to close the crossing for this train, and to keep it closed
        until the train has passed. The dispatcher's signal cannot clear without it.
      nl: >-
        Medewerking is de belofte van de wachter dat hij de overweg voor deze trein sluit, en dicht
        houdt tot de trein voorbij is. Zonder die medewerking kan de treindienstleider zijn sein
        niet op veilig zetten.
    protects:
      en: >-
        The signal cannot clear until the keeper has answered for the crossing.
      nl: >-
        Het sein kan pas veilig komen als de wachter voor de overweg instaat.

  step-command:
    title: {en: The command, nl: De opdracht}
    text:
      en: >-
        Two boxes work this station, and one person must decide. The dispatcher's window frees one
        window in the other box, which unlocks only the route that was chosen. The dispatcher's own
        part stays locked until the command comes back.
      nl: >-
        Twee posten bedienen dit station, en één moet beslissen. Het venster van de
        treindienstleider maakt op de andere post één venster vrij, en daarmee alleen de gekozen
        rijweg. Zijn eigen deel blijft vastliggen tot de opdracht terugkomt.
    protects:
      en: >-
        Two boxes cannot set routes against each other, since one acts only on the other's command.
      nl: >-
        Twee posten kunnen geen strijdige rijwegen instellen, want de ene handelt alleen op opdracht
        van de andere.

  step-return-command:
    title: {en: Giving the command back, nl: De opdracht teruggeven}
    text:
      en: >-
        Blocking the command window locks your route again, and tells the dispatcher that the train
        has passed and your signal is at stop. Only then do the dispatcher's controls come free.
      nl: >-
        Door het opdrachtvenster te bedienen legt u uw rijweg weer op slot, en meldt u de
        treindienstleider dat de trein voorbij is en uw sein op stop staat. Pas dan komt zijn
        toestel vrij.
    protects:
      en: >-
        The dispatcher's end stays locked until the other box has finished with the train.
      nl: >-
        De kant van de treindienstleider blijft vastliggen tot de andere post klaar is met de trein.

  step-await-tail:
    title: {en: Waiting for the whole train, nl: Op de hele trein wachten}
    text:
      en: >-
        A train is long, and a coupling can break. That its front has passed says nothing about the
        rest. Wait until the last vehicle is beyond the points, and until the lock that the train
        lifts has come free.
      nl: >-
        Een trein is lang, en een koppeling kan breken. Dat de kop voorbij is, zegt niets over de
        rest. Wacht tot het laatste voertuig de wissels voorbij is, en tot de sper die de trein
        licht is vrijgekomen.
    protects:
      en: >-
        Nothing is unlocked while part of the train may still be on the points or the line.
      nl: >-
        Er komt niets vrij zolang een deel van de trein nog op de wissels of de baan kan staan.

  step-declare-in:
    title: {en: Declaring the train in, nl: De trein binnen melden}
    text:
      en: >-
        Here no rail contact tells the apparatus that the train has arrived. You do, with this
        button, and the apparatus believes you: it frees the route. So first see for yourself that
        the last vehicle is past the points.
      nl: >-
        Hier vertelt geen spoorstaafcontact het toestel dat de trein binnen is. Dat doet u, met deze
        knop, en het toestel gelooft u: het geeft de rijweg vrij. Overtuig u dus eerst dat het
        laatste voertuig de wissels voorbij is.
    protects:
      en: >-
        Only your own eyes keep the route from coming free under the train.
      nl: >-
        Alleen uw eigen ogen voorkomen dat de rijweg onder de trein vrijkomt.

  step-signal-back:
    title: {en: Putting the signal back, nl: Het sein terugzetten}
    text:
      en: >-
        A signal is cleared for one train. Put it back once that train has passed it, and not
        sooner: a driver who sees it drop cannot stop in time. Even where the train puts the signal
        to stop itself, the route can be restored only once the signal's control is back.
      nl: >-
        Een sein staat veilig voor één trein. Zet het terug als die trein erlangs is, en niet
        eerder: een machinist die het ziet terugvallen, kan niet op tijd stoppen. Ook waar de trein
        het sein zelf op stop brengt, kunt u de rijweg pas opheffen als de bediening van het sein
        terug is.
    protects:
      en: >-
        A signal left clear would let a second train follow the first.
      nl: >-
        Een sein dat veilig blijft staan, zou een tweede trein achter de eerste aan laten rijden.

  step-lift-lock:
    title: {en: Lifting the route lock, nl: De wisselstraatvastlegging opheffen}
    text:
      en: >-
        Putting the signal back does not free the route, because the train may still be on it. A
        separate lock holds it until a window shows that the train has passed. That window now lets
        you lift the lock.
      nl: >-
        Met het terugzetten van het sein komt de rijweg nog niet vrij, want de trein kan er nog op
        rijden. Een aparte vastlegging houdt hem vast tot een venster toont dat de trein voorbij is.
        Dat venster laat u de vastlegging nu opheffen.
    protects:
      en: >-
        This lock has kept the points still until the train was past them.
      nl: >-
        Deze vastlegging hield de wissels vast tot de trein eroverheen was.

  step-reset-lock:
    title: {en: Making the route lock ready, nl: De vastlegging weer gereedmaken}
    text:
      en: >-
        A lock that stayed lifted would not hold the next train's route. So the apparatus lets you
        go no further until the lock is ready again.
      nl: >-
        Een vastlegging die opgeheven bleef, zou de rijweg van de volgende trein niet vasthouden.
        Daarom laat het toestel u pas verder gaan als zij weer gereed is.
    protects:
      en: >-
        The next train's route will be held just as this one's was.
      nl: >-
        Zo wordt de rijweg van de volgende trein net zo vastgehouden als deze.

  step-restore-route:
    title: {en: Restoring the route, nl: De rijweg opheffen}
    text:
      en: >-
        Restoring this control unlocks the points, and lets conflicting routes be set again. Do it
        only when the whole train has left them. Not every frame checks that for you.
      nl: >-
        Hiermee komen de wissels vrij, en kunnen strijdige rijwegen weer worden ingesteld. Doe het
        pas als de hele trein eraf is. Niet elk toestel controleert dat voor u.
    protects:
      en: >-
        The route goes back only behind the whole train, so no points can move under it.
      nl: >-
        De rijweg gaat pas terug achter de hele trein, zodat er geen wissel onder kan omlopen.

  step-restore:
    title: {en: Back to normal, nl: Terug naar normaal}
    text:
      en: >-
        Everything goes back in the opposite order: signal, route, bolts, points. Every procedure
        starts from the normal position, and a frame at rest shows at a glance that nothing is set.
      nl: >-
        Alles gaat in omgekeerde volgorde terug: sein, rijweg, grendels, wissels. Elke bediening
        begint vanuit de normale stand, en aan een toestel in rust ziet u in één oogopslag dat er
        niets is ingesteld.
    protects:
      en: >-
        With everything normal, nothing is left lying wrong for the next train.
      nl: >-
        Als alles normaal ligt, blijft er niets verkeerd liggen voor de volgende trein.

  step-open-barriers:
    title: {en: Opening the barriers, nl: De bomen openen}
    text:
      en: >-
        Road users set off as soon as the barriers rise. So wait until the last vehicle has left the
        crossing, and make sure that no second train is coming. Then open without delay.
      nl: >-
        Het wegverkeer rijdt zodra de bomen omhooggaan. Wacht dus tot het laatste voertuig van de
        overweg is, en overtuig u dat er geen tweede trein komt. Open dan zonder dralen.
    protects:
      en: >-
        The road opens only behind the whole train, and is not kept closed for nothing.
      nl: >-
        De weg gaat pas open achter de hele trein, en blijft niet voor niets dicht.

  step-block-behind:
    title: {en: Blocking behind the train, nl: Blokken achter de trein}
    text:
      en: >-
        The release has been used. Blocking your window locks your signals onto that line, and tells
        the next post that the train is on it. Only that post can free the window again, once the
        train has arrived.
      nl: >-
        De ontblokking is gebruikt. Door uw venster te bedienen legt u uw seinen naar die baan vast,
        en meldt u de volgende post dat de trein erop rijdt. Alleen die post kan het venster weer
        vrijmaken, als de trein binnen is.
    protects:
      en: >-
        It locks the signal behind the train, so that no second train can follow it onto the line.
      nl: >-
        Het sein achter de trein gaat op slot, zodat geen tweede trein hem de baan op kan volgen.

  step-report-back:
    title: {en: Reporting the train in, nl: Terugmelden}
    text:
      en: >-
        The post that sent the train cannot see it arrive. Your report says that the line is empty
        again, and the next train will be sent on your word. So report only when the whole train is
        in, with the entry signal at stop behind it.
      nl: >-
        De post die de trein stuurde, ziet hem niet aankomen. Uw terugmelding zegt dat de baan weer
        vrij is, en op uw woord vertrekt de volgende trein. Meld dus pas terug als de hele trein
        binnen is, met het inrijsein achter hem op stop.
    protects:
      en: >-
        The line stays closed to other trains until this one is known to have left it, whole.
      nl: >-
        De baan blijft dicht voor andere treinen tot vaststaat dat deze er in zijn geheel af is.

  step-unseal:
    title: {en: Using a sealed release, nl: Ontzegelen}
    text:
      en: >-
        A lock that a train should have lifted is still on. The sealed release lifts it wherever the
        train is, so you take over the check that the apparatus made. First make sure that no train
        is on that track, or on its way to it.
      nl: >-
        Een sper die een trein had moeten lichten, zit er nog op. De verzegelde noodbediening licht
        hem waar de trein ook is; u neemt dus de controle van het toestel over. Overtuig u eerst dat
        er geen trein op dat spoor staat of ernaar onderweg is.
    protects:
      en: >-
        The seal makes you stop and look before you override a lock, and shows afterwards that you
        did.
      nl: >-
        Het zegel dwingt u eerst te kijken voordat u een sper omzeilt, en toont achteraf dat u het
        deed.

  step-order:
    title: {en: Giving an order, nl: Een lastgeving afgeven}
    text:
      en: >-
        When a signal cannot be cleared, a written order lets one train pass it at stop. No lock
        checks an order. So first do by hand all that the signal would have proved: points right and
        held, barriers closed, and the track ahead empty.
      nl: >-
        Kan een sein niet veilig komen, dan mag één trein er met een lastgeving voorbij. De
        beveiliging controleert een lastgeving niet. Doe dus eerst zelf alles wat het sein zou
        hebben bewezen: wissels goed en vast, bomen dicht, en het spoor erachter vrij.
    protects:
      en: >-
        An order names one train and one signal, so that stop still means stop for all others.
      nl: >-
        Een lastgeving noemt één trein en één sein, zodat stop voor alle andere stop blijft.

  step-reverse:
    title: {en: Reversing a train, nl: Een trein laten keren}
    text:
      en: >-
        A driver never changes direction unbidden, because the track behind may have been given to
        another train. The order comes from the one post that knows all movements in the station.
      nl: >-
        Een machinist keert nooit uit zichzelf, want het spoor achter hem kan aan een andere trein
        zijn gegeven. De opdracht komt van de ene post die alle bewegingen op het station kent.
    protects:
      en: >-
        A train turns back only when the person who knows every movement says so.
      nl: >-
        Een trein keert alleen als degene die alle bewegingen kent het zegt.

  step-protect:
    title: {en: Danger first, nl: Eerst het gevaar}
    text:
      en: >-
        A train has leave to go, although its way is not safe. Forget the usual order of work and
        the timetable. Take the danger away, or put the signal back at once: every second gives the
        driver more room to stop.
      nl: >-
        Een trein mag rijden, terwijl zijn weg niet veilig is. Vergeet de gewone volgorde en de
        dienstregeling. Neem het gevaar weg, of zet het sein meteen terug: elke seconde geeft de
        machinist meer ruimte om te stoppen.
    protects:
      en: >-
        Acting at once gives the driver the most room to stop.
      nl: >-
        Wie meteen ingrijpt, geeft de machinist de meeste ruimte om te stoppen.

  step-mend:
    title: {en: Putting things right, nl: Rechtzetten}
    text:
      en: >-
        After a slip or a failure, the usual steps no longer lead to a clear signal. The apparatus
        cannot know that it was a slip, so it keeps its locks on. The way back may take several
        steps, and another post's help.
      nl: >-
        Na een vergissing of een storing leiden de gewone handelingen niet meer tot een veilig sein.
        Het toestel weet niet dat het een vergissing was, en houdt dus alles vast. De weg terug kan
        enkele handelingen kosten, en de hulp van een andere post.
    protects:
      en: >-
        It leads back to the usual steps without putting a train in danger.
      nl: >-
        Zo komt u terug bij de gewone handelingen zonder een trein in gevaar te brengen.

  step-tidy:
    title: {en: Tidying up, nl: Opruimen}
    text:
      en: >-
        A control that is left over goes on locking others, and suggests a train that is not there.
        Put back whatever no train needs, before it is in the way.
      nl: >-
        Wat omgelegd blijft, houdt ook andere dingen vast, en doet een trein vermoeden die er niet
        is. Leg terug wat geen trein nodig heeft, voordat het in de weg zit.
    protects:
      en: >-
        What is left set would hold up the next train, or mislead you.
      nl: >-
        Wat ingesteld blijft, houdt de volgende trein op of zet u op het verkeerde been.

  step-acknowledge:
    title: {en: Answering the buzzer, nl: De zoemer afzetten}
    text:
      en: >-
        The buzzer says that a train is approaching, and the lamp says from where. Pressing the
        button shows that you have noticed. One buzzer serves all the lines, so it must be silent
        before it can warn you again.
      nl: >-
        De zoemer zegt dat er een trein nadert, en het lampje zegt waarvandaan. Met de knop geeft u
        aan dat u het hebt gemerkt. Eén zoemer dient voor alle sporen; hij moet dus zwijgen om u
        opnieuw te kunnen waarschuwen.
    protects:
      en: >-
        A buzzer that is left sounding cannot warn you of the next train.
      nl: >-
        Een zoemer die blijft klinken, kan u niet voor de volgende trein waarschuwen.

  step-switch-in:
    title: {en: Switching the post in, nl: De post inschakelen}
    text:
      en: >-
        While the post is switched out, its signals clear by themselves for every train on the
        through tracks, and the points are locked. Switch it in before you work anything.
      nl: >-
        Zolang de post is uitgeschakeld, komen de seinen van de doorgaande sporen voor elke trein
        vanzelf veilig, en liggen de wissels vast. Schakel in voordat u iets bedient.
    protects:
      en: >-
        The signals are worked either by you or by the trains, and never by both.
      nl: >-
        De seinen worden door u bediend of door de treinen, en nooit door beide.

  step-work:
    title: {en: A step of the procedure, nl: Een handeling uit de werkwijze}
    text:
      en: >-
        The steps for each route come in a fixed order. Later steps count on the earlier ones, also
        where no lock enforces that.
      nl: >-
        De handelingen voor elke rijweg hebben een vaste volgorde. Latere handelingen rekenen op de
        eerdere, ook waar geen slot dat afdwingt.
    protects:
      en: >-
        Keeping to the same order every time means that nothing is forgotten.
      nl: >-
        Wie steeds dezelfde volgorde aanhoudt, vergeet niets.

  step-await-train:
    title: {en: Not too early, nl: Niet te vroeg}
    text:
      en: >-
        A route that is set locks other trains out and may keep a road closed, and often only the
        train can free it. So set it when the train is near or due to leave: early enough that the
        driver need not brake, and no earlier.
      nl: >-
        Een ingestelde rijweg sluit andere treinen uit, houdt soms een overweg dicht, en komt vaak
        alleen door de trein weer vrij. Stel hem dus in als de trein nadert of moet vertrekken: zo
        vroeg dat de machinist niet hoeft te remmen, en niet vroeger.
    protects:
      en: >-
        What is set too early holds up other trains and the road.
      nl: >-
        Wat te vroeg is ingesteld, houdt andere treinen en het wegverkeer op.

  step-await-other:
    title: {en: One train at a time, nl: Eén trein tegelijk}
    text:
      en: >-
        Another train has the track, the line or the points that this one needs. The apparatus does
        not always know that, so it might let you go on. A train that waits at a signal is safe.
      nl: >-
        Een andere trein heeft het spoor, de baan of de wissels die deze nodig heeft. Het toestel
        weet dat niet altijd, en zou u misschien laten doorgaan. Een trein die voor een sein wacht,
        staat veilig.
    protects:
      en: >-
        Two trains are never given the same piece of track.
      nl: >-
        Twee treinen krijgen nooit hetzelfde stuk spoor.
