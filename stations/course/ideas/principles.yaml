# Why a railway is worked as it is. These ideas name no station, so that every lesson can use them.
format: 1
ideas:
  signal-box:
    title: {en: The signal box, nl: Het seinhuis}
    text:
      en: >-
        A driver cannot steer. From the signal box you choose the train's track with the points, and you clear a signal when
        it may go. The driver trusts that signal completely. A train that waits is only late, so take your time.
      nl: >-
        Een machinist kan niet sturen. Vanuit het seinhuis kiest u met de wissels zijn spoor, en zet u een sein op veilig
        als hij mag rijden. Op dat sein vertrouwt hij volledig. Een trein die wacht is alleen maar te laat, dus neem de
        tijd.
    question:
      text:
        en: Who decides which track a train takes?
        nl: Wie bepaalt op welk spoor een trein komt?
      answers:
        - text: {en: The signal box, nl: Het seinhuis}
          right: true
          because:
            en: The train goes wherever the points lead, and the box works them.
            nl: De trein gaat waar de wissels heen leiden, en die bedient het seinhuis.
        - text: {en: The driver, nl: De machinist}
          because: {en: A driver can only speed up and brake., nl: Een machinist kan alleen optrekken en remmen.}
        - text: {en: The timetable, nl: De dienstregeling}
          because:
            en: It says what is meant to happen, but it moves no points.
            nl: Die zegt wat de bedoeling is, maar legt geen wissel om.

  stopping-distance:
    title: {en: A train cannot just stop, nl: Een trein staat niet zomaar stil}
    text:
      en: >-
        Steel wheels have little grip on steel rails. From 100 km/h a train needs more than 600 metres to stop, often
        further than its driver can see. So the way must be safe before you clear a signal, and stay safe until the train
        has gone by.
      nl: >-
        Stalen wielen hebben weinig grip op stalen rails. Bij 100 km/h is de remweg ruim 600 meter, vaak meer dan de
        machinist kan overzien. De weg moet dus veilig zijn voordat u een sein op veilig zet, en dat blijven tot de trein
        voorbij is.
    protects:
      en: It keeps a train from meeting a danger that it can no longer stop for.
      nl: Zo komt een trein niet voor een gevaar waarvoor hij niet meer kan stoppen.
    question:
      text:
        en: A fast train is 100 metres from a clear signal, and you put the signal to stop. What happens?
        nl: Een snelle trein is 100 meter voor een veilig sein, en u zet dat sein op stop. Wat gebeurt er?
      answers:
        - text: {en: It runs far past the signal, nl: Hij schiet het sein ver voorbij}
          right: true
          because:
            en: The driver brakes, but needs hundreds of metres.
            nl: De machinist remt, maar heeft honderden meters nodig.
        - text: {en: It brakes hard and stops at the signal, nl: Hij remt hard en staat voor het sein stil}
          because:
            en: A car could. A train has far too little grip.
            nl: Een auto kan dat. Een trein heeft daarvoor veel te weinig grip.

  block-working:
    title: {en: One train at a time, nl: Eén trein tegelijk}
    text:
      en: >-
        A train needs more room to stop than its driver can see. So the line between two signal boxes, a block, may hold
        only one train. The box that sends it cannot clear its signal until the other box gives permission. That is called
        releasing the line, and it can be done again only when the whole train has arrived.
      nl: >-
        De remweg van een trein is langer dan de machinist kan overzien. Daarom mag er op de baan tussen twee posten, een
        blok, maar één trein zijn. De post die hem stuurt, krijgt zijn sein pas veilig als de andere post toestemming geeft.
        Dat heet ontblokken, en het kan pas opnieuw als de hele trein binnen is.
    protects: {en: It keeps a second train off a stretch of line., nl: Zo komt er geen tweede trein op hetzelfde stuk baan.}
    question:
      text:
        en: Why must a neighbour ask you before sending a train?
        nl: Waarom moet een buurpost u om ontblokking vragen voordat hij een trein stuurt?
      answers:
        - text: {en: The line may hold only one train, nl: Er mag maar één trein op de baan zijn}
          right: true
          because:
            en: Your release says that the last train is in, and that you are sending none.
            nl: Met uw ontblokking zegt u dat de vorige trein binnen is en dat u er zelf geen stuurt.
        - text: {en: To give you time to set the points, nl: Dan hebt u tijd om de wissels te leggen}
          because:
            en: That is handy, but your entry signal would hold the train until you were ready.
            nl: Dat is handig, maar uw inrijsein houdt de trein toch wel op tot u klaar bent.
        - text: {en: To check that it runs to time, nl: Om na te gaan of hij op tijd rijdt}
          because:
            en: A punctual train can still run into a late one. The block does not go by the clock.
            nl: Ook een trein die op tijd rijdt kan op een late botsen. Het blok kijkt niet op de klok.

  single-line:
    title: {en: A single line, nl: Enkelspoor}
    text:
      en: >-
        Trains in both directions share one track. If both ends sent a train, the two would meet head on. So the instruments
        of the two posts are wired together. When you release your neighbour, you lock your own signals towards him, until
        his train has arrived.
      nl: >-
        Treinen in beide richtingen delen één spoor. Stuurden beide kanten een trein, dan botsten die frontaal. Daarom zijn
        de toestellen van de twee posten gekoppeld. Ontblokt u uw buurpost, dan legt u uw eigen seinen in die richting vast
        tot zijn trein binnen is.
    protects:
      en: It keeps two trains from meeting head on.
      nl: Zo komen twee treinen elkaar niet op hetzelfde spoor tegemoet.
    question:
      text:
        en: You have released your neighbour, but his train has not left yet. May you quickly send one of yours?
        nl: U hebt uw buurpost ontblokt, maar zijn trein is nog niet vertrokken. Mag u er snel zelf een sturen?
      answers:
        - text:
            en: No, the line is his now
            nl: Nee, de baan is nu van hem
          right: true
          because:
            en: He can clear his signal at any moment, without asking again.
            nl: Hij kan elk ogenblik zijn sein op veilig zetten, zonder het opnieuw te vragen.
        - text:
            en: Yes, the line is still empty
            nl: Ja, de baan is nog leeg
          because:
            en: It is empty but promised. Both trains could leave at the same moment.
            nl: Ze is leeg, maar vergeven. Beide treinen zouden tegelijk kunnen vertrekken.
        - text:
            en: Yes, if you ring him first
            nl: Ja, als u hem eerst wekt
          because:
            en: A bell locks nothing. His signal would still be free.
            nl: Een wekker legt niets vast. Zijn sein blijft gewoon vrij.

  interlocking:
    title: {en: The interlocking, nl: De beveiliging}
    text:
      en: >-
        Anybody can grab the wrong handle, so the controls lock each other. A signal will not clear until its points lie
        right, and then those points will not move. When something refuses, nothing is broken. Look for the part that holds
        it.
      nl: >-
        Iedereen grijpt wel eens mis, dus houden de bedieningsdelen elkaar vast. Een sein komt pas veilig als de wissels
        goed liggen, en dan kunnen die wissels niet meer om. Weigert er iets, dan is er niets stuk. Zoek het deel dat het
        vasthoudt.
    protects: {en: It keeps a slip of the hand from becoming an accident., nl: Zo wordt een misgreep geen ongeluk.}
    question:
      text:
        en: The apparatus lets you make a move. Does that prove that it is safe?
        nl: Het toestel laat een handeling toe. Is ze daarmee ook veilig?
      answers:
        - text:
            en: No, you must still look
            nl: Nee, u moet zelf blijven kijken
          right: true
          because:
            en: It knows how its controls stand, but often not where the trains are.
            nl: Het weet hoe alles op het toestel staat, maar vaak niet waar de treinen zijn.
        - text:
            en: Yes, that is what the locks are for
            nl: Ja, daar is de beveiliging voor
          because:
            en: They stop many mistakes, but not all. Many boxes will signal a train onto an occupied track.
            nl: Ze voorkomt veel fouten, maar niet alle. Menig toestel laat een trein toe op bezet spoor.

  route:
    title: {en: A route, nl: Een rijweg}
    text:
      en: >-
        A route is one train's way through the station. First you lay the points. Then you lock them with the route's own
        control, which moves only if they all lie right. Only that frees the signal. So the driver can trust the points
        beyond a clear signal.
      nl: >-
        Een rijweg is de weg van één trein door het station. Eerst legt u de wissels. Dan legt u de rijweg vast, wat alleen
        lukt als ze allemaal goed liggen. Pas daardoor komt het sein vrij. Zo kan de machinist vertrouwen op de wissels
        achter een veilig sein.
    protects:
      en: It keeps a train from being signalled over points that lie wrong or can move.
      nl: Zo krijgt een trein geen veilig sein over wissels die verkeerd of los liggen.
    question:
      text:
        en: The points already lie right. Why must you still set the route before you clear the signal?
        nl: De wissels liggen al goed. Waarom moet u toch de rijweg vastleggen voordat u het sein op veilig zet?
      answers:
        - text: {en: It keeps the points from moving, nl: Dan kunnen de wissels niet meer om}
          right: true
          because:
            en: Lying right at this moment is not enough. They must stay right until the train has passed.
            nl: Dat ze nu goed liggen, is niet genoeg. Ze moeten goed blijven liggen tot de trein voorbij is.
        - text: {en: It tells the driver which track to take, nl: Dan weet de machinist welk spoor hij moet nemen}
          because:
            en: The driver has no choice, and sees only the signal.
            nl: De machinist heeft niets te kiezen, en ziet alleen het sein.
        - text: {en: It checks that the track is empty, nl: Dat controleert of het spoor vrij is}
          because:
            en: Locking points says nothing about trains. Often only your eyes check that.
            nl: Wissels vastleggen zegt niets over treinen. Vaak ziet alleen u of het spoor vrij is.

  route-locking:
    title: {en: The route stays locked, nl: De rijweg blijft vastliggen}
    text:
      en: >-
        A train that has passed a signal still has the points ahead of it. If putting the signal back freed them, you could
        throw them under the train. So a route lock keeps the route set until the train has passed. Usually its last axle
        lifts the lock.
      nl: >-
        Een trein die het sein voorbij is, heeft de wissels nog voor zich. Kwamen die vrij zodra het sein op stop staat, dan
        kon u ze onder de trein omleggen. Daarom blijft de rijweg vastliggen tot de trein voorbij is. Meestal heft de
        laatste as de vastlegging op.
    protects:
      en: It keeps points from moving just ahead of a train or under it.
      nl: Zo gaan wissels niet vlak voor of onder een trein om.
    question:
      text:
        en: The signal is back at stop. Why is the route still locked?
        nl: Het sein staat weer op stop. Waarom ligt de rijweg nog vast?
      answers:
        - text: {en: The train may still be on it, nl: De trein kan er nog op rijden}
          right: true
          because:
            en: A signal stops only what has not yet passed it.
            nl: Een sein houdt alleen tegen wat er nog niet voorbij is.
        - text: {en: To keep it ready for the next train, nl: Dan ligt hij klaar voor de volgende trein}
          because:
            en: Each train gets a route of its own, newly set.
            nl: Voor elke trein wordt de rijweg opnieuw ingesteld.

  signals:
    title: {en: Signals, nl: Seinen}
    text:
      en: >-
        A signal stands at stop unless you clear it for one train. A level arm, or a red light, means stop. An entry signal
        lets a train into the station, and an exit signal lets it out onto the line.
      nl: >-
        Een sein staat op stop, tenzij u het voor één trein op veilig zet. Een horizontale arm, of rood licht, betekent
        stop. Een inrijsein laat een trein het station binnen, een uitrijsein laat hem de vrije baan op.
    protects: {en: They hold a train until its way is safe., nl: Ze houden een trein op tot zijn weg veilig is.}
    question:
      text:
        en: No train is due for an hour. How should your signals stand?
        nl: Het eerste uur komt er geen trein. Hoe horen uw seinen te staan?
      answers:
        - text: {en: "At stop, until a train needs them", nl: "Op stop, tot een trein ze nodig heeft"}
          right: true
          because:
            en: Then a train that nobody expects goes nowhere.
            nl: Dan komt een trein waar niemand op rekent niet verder.
        - text:
            en: Clear, since the line is empty
            nl: Op veilig, want de baan is vrij
          because:
            en: A clear signal is a promise to one train, and it ties up the points.
            nl: Een veilig sein is een belofte aan één trein, en het houdt de wissels vast.

  putting-back:
    title: {en: Put everything back, nl: Alles weer terug}
    text:
      en: >-
        A signal does not know which train it was cleared for. Left clear, it invites the next one in too. So behind every
        train you put things back in the opposite order, which is signal, route, points. Then the next train finds the box
        at rest.
      nl: >-
        Een sein weet niet voor welke trein het veilig staat. Blijft het zo staan, dan laat het ook de volgende binnen.
        Achter elke trein legt u dus alles terug, in omgekeerde volgorde: sein, rijweg, wissels. De volgende trein treft het
        toestel dan in rust aan.
    protects:
      en: It keeps a second train from taking the first one's signal.
      nl: Zo rijdt een tweede trein niet op het sein van de eerste.
    question:
      text:
        en: Why do you put the signal back as soon as the train is in?
        nl: Waarom zet u het sein op stop zodra de trein binnen is?
      answers:
        - text: {en: Another train could follow it in, nl: Anders kan er nog een trein achteraan komen}
          right: true
          because:
            en: That driver would see a clear signal, and run into the standing train.
            nl: Die machinist ziet een veilig sein, en rijdt op de stilstaande trein.
        - text: {en: To make this train stop at the platform, nl: Om deze trein aan het perron te laten stoppen}
          because:
            en: The signal is behind it, so its driver no longer sees it.
            nl: Het sein staat achter hem, dus zijn machinist ziet het niet meer.
        - text: {en: Only to keep the box tidy, nl: Alleen om het toestel netjes te houden}
          because:
            en: It is more than that. The signal at stop is what protects the standing train.
            nl: Het is meer dan dat. Het sein op stop dekt de stilstaande trein.

  distant-signal:
    title: {en: The distant signal, nl: Het voorsein}
    text:
      en: >-
        When a driver sees a signal at stop, it may be too late to brake. So a distant signal, about a kilometre earlier,
        tells what the main signal shows. Trains never stop at it. Clear the main signal before the train reaches the
        distant, or it will have to slow down.
      nl: >-
        Ziet een machinist een sein op stop, dan kan het te laat zijn om te remmen. Daarom vertelt een voorsein, ongeveer
        een kilometer eerder, wat het hoofdsein toont. Voor een voorsein stopt geen trein. Zet het hoofdsein op veilig
        voordat de trein bij het voorsein is, anders moet hij afremmen.
    protects:
      en: It gives a driver room to stop at the main signal.
      nl: Zo kan de machinist op tijd stoppen voor het hoofdsein.
    question:
      text:
        en: A distant signal warns that the main signal is at stop. What does the driver do?
        nl: Een voorsein waarschuwt dat het hoofdsein op stop staat. Wat doet de machinist?
      answers:
        - text:
            en: Passes it, and brakes
            nl: Hij rijdt er voorbij en remt
          right: true
          because:
            en: The stop is at the main signal, a braking distance further on.
            nl: Stoppen moet hij bij het hoofdsein, een remweg verder.
        - text: {en: Stops in front of it, nl: Hij stopt er vlak voor en wacht}
          because:
            en: He could not. Nothing warned him of the distant signal itself.
            nl: Dat kan hij niet. Voor het voorsein zelf is hij niet gewaarschuwd.

  level-crossing:
    title: {en: The level crossing, nl: De overweg}
    text:
      en: >-
        A train can neither swerve nor stop for a car. So the barriers go down first, and only then is the signal cleared.
        They stay down until the last wagon is off the road. Do not keep them down longer than that, because people who wait
        too long start to slip through.
      nl: >-
        Een trein kan voor een auto niet uitwijken of stoppen. Daarom gaan eerst de bomen dicht, en komt daarna pas het sein
        veilig. Ze blijven dicht tot de laatste wagen van de overweg is. Houd ze niet langer dicht, want wie te lang wacht,
        kruipt eronderdoor.
    protects: {en: It keeps road traffic out of a train's way., nl: Zo is de overweg leeg als de trein komt.}
    question:
      text:
        en: A train has passed the crossing. What do you check before you open?
        nl: Er is een trein over de overweg gereden. Waar let u op voordat u opent?
      answers:
        - text:
            en: That all of it is past, and no other is coming
            nl: Dat hij helemaal voorbij is en er geen andere komt
          right: true
          because:
            en: One train can hide another on the next track.
            nl: Achter de ene trein kan op het andere spoor een tweede komen.
        - text:
            en: Nothing, since the barriers would be locked if it were unsafe
            nl: Nergens op, want bij gevaar zitten de bomen vast
          because:
            en: The lock can come off while a long train is still on the road.
            nl: Ze kunnen al vrijkomen terwijl een lange trein nog op de overweg is.

  bells:
    title: {en: Bells, nl: Wekkers en schellen}
    text:
      en: >-
        You cannot see the next post, so you call it with a bell. A ring asks for the line, or says that a train is coming.
        A bell only draws attention. It locks nothing and permits nothing, so wait for the answer on your instrument.
      nl: >-
        De volgende post kunt u niet zien, dus roept u hem met de wekker. Daarmee vraagt u ontblokking, of meldt u dat er
        een trein komt. Een wekkersein trekt alleen de aandacht. Het legt niets vast en staat niets toe, dus wacht op het
        antwoord op uw toestel.
    protects: {en: They keep a train from coming to a post unawares., nl: Zo wordt geen post door een trein verrast.}
    question:
      text:
        en: You have rung your neighbour to ask for the line. When may the train go?
        nl: U hebt uw buurpost gewekt om ontblokking te vragen. Wanneer mag de trein weg?
      answers:
        - text: {en: When your block window comes free, nl: Als uw blokvenster vrijkomt}
          right: true
          because:
            en: Only the neighbour's release frees it, and with it your signal.
            nl: Alleen zijn ontblokking maakt het vrij, en daarmee uw sein.
        - text:
            en: At once, since he has been warned
            nl: Meteen, want hij is gewaarschuwd
          because:
            en: A ring is a question. He may have a train on the line.
            nl: Wekken is vragen. Misschien is er nog een trein op de baan.

  train-register:
    title: {en: The train register, nl: Het treinregister}
    text:
      en: >-
        After twenty trains nobody remembers for sure whether the last one was reported in. So every message about a train
        is written down with its time. Here that is done for you, under Register on the desk. When in doubt, read it before
        you touch anything.
      nl: >-
        Na twintig treinen weet niemand meer zeker of de laatste is teruggemeld. Daarom wordt elk bericht over een trein met
        de tijd opgeschreven. Hier gebeurt dat vanzelf, onder Register op de lessenaar. Twijfelt u, lees het dan na voordat
        u iets bedient.
    protects: {en: It keeps a train from being forgotten., nl: Zo wordt er geen trein vergeten.}

  whole-train:
    title: {en: The whole train, nl: De hele trein}
    text:
      en: >-
        A train is not in when its front is. Its last wagons may still be on the points or the road, and a coupling can
        break and leave wagons out on the line. So watch for the last wagon, which carries the tail signal. Only then free
        the route, open the barriers or report the train in.
      nl: >-
        Een trein is nog niet binnen als de kop er is. De laatste wagens kunnen nog op de wissels of de overweg staan, en na
        een gebroken koppeling blijven er wagens op de baan achter. Kijk dus uit naar de laatste wagen, die het sluitsein
        draagt. Pas dan heft u de rijweg op, opent u de bomen of meldt u terug.
    protects:
      en: It keeps track from being given up with wagons still on it.
      nl: Zo wordt er geen spoor vrijgegeven waar nog wagens op staan.
    question:
      text:
        en: When is a train in?
        nl: Wanneer is een trein binnen?
      answers:
        - text: {en: When its tail is past the points, nl: Als de laatste wagen de wissels voorbij is}
          right: true
          because:
            en: Only then is nothing left on the line or the points.
            nl: Pas dan staat er niets meer op de baan of op de wissels.
        - text: {en: When its front has passed the entry signal, nl: Als de kop het inrijsein voorbij is}
          because: {en: Then it still has all the points ahead of it., nl: Dan heeft hij alle wissels nog voor zich.}
        - text: {en: At its time in the timetable, nl: Op zijn aankomsttijd}
          because: {en: Trains run late. Go by what you see., nl: Treinen hebben vertraging. Ga af op wat u ziet.}

  occupied-track:
    title:
      en: Is the track empty?
      nl: Is het spoor vrij?
    text:
      en: >-
        Many boxes cannot tell whether a train stands on a station track. They will clear the entry signal all the same, and
        the driver will believe it. So before every arrival, look at the track yourself, from end to end.
      nl: >-
        Veel toestellen weten niet of er een trein op een stationsspoor staat. Het inrijsein komt evengoed veilig, en de
        machinist gelooft het. Kijk dus voor elke aankomst zelf of het spoor vrij is, van begin tot eind.
    protects:
      en: It keeps an arriving train from running into a standing one.
      nl: Zo rijdt een binnenkomende trein niet op een stilstaande.
    question:
      text:
        en: A train is booked on a track where another still stands. What do you do?
        nl: Een trein moet naar een spoor waar nog een andere staat. Wat doet u?
      answers:
        - text:
            en: Hold it at the signal, or use an empty track
            nl: Hem voor het sein houden, of een vrij spoor nemen
          right: true
          because:
            en: It is safe in front of the entry signal for as long as you need.
            nl: Voor het inrijsein staat hij veilig, zo lang als nodig is.
        - text:
            en: Let it in, since the driver will see the other train
            nl: Hem binnennemen, want de machinist ziet de andere trein wel
          because:
            en: After a clear signal he comes too fast to stop on sight.
            nl: Na een veilig sein rijdt hij te hard om op zicht te stoppen.
        - text:
            en: Try the signal, which will refuse if need be
            nl: Het sein proberen, dat weigert zo nodig wel
          because:
            en: Only if the route tests the track. Many do not, and then the signal clears.
            nl: Alleen als de rijweg het spoor controleert. Vaak is dat niet zo, en komt het sein gewoon veilig.

  crossing-trains:
    title: {en: Crossing two trains, nl: Twee treinen laten kruisen}
    text:
      en: >-
        On a single line, trains can pass each other only in a station, each on its own track. Take them in one at a time,
        because a train that overshoots would run into the other's way. Each may go on once the other is in and has been
        reported.
      nl: >-
        Op enkelspoor kunnen treinen elkaar alleen in een station passeren, elk op een eigen spoor. Neem ze één voor één
        binnen, want een trein die doorschiet komt in de weg van de andere. Elk mag verder zodra de andere binnen en
        teruggemeld is.
    protects:
      en: It keeps an overshooting train from hitting the one that comes the other way.
      nl: Zo raakt een doorschietende trein de tegentrein niet.
    question:
      text:
        en: Two trains come from opposite sides, for different tracks. Why does one wait outside?
        nl: Twee treinen komen van weerskanten, voor verschillende sporen. Waarom wacht er één buiten?
      answers:
        - text: {en: The other might not stop in time, nl: De andere stopt misschien niet op tijd}
          right: true
          because:
            en: It would slide onto the points at the far end, just where the second comes in.
            nl: Die schiet dan door tot op de wissels aan het andere eind, net waar de tweede binnenkomt.
        - text: {en: One person cannot watch two trains, nl: Eén mens kan niet op twee treinen letten}
          because:
            en: Two may leave at once. It is arriving that needs spare room.
            nl: Er mogen er wel twee tegelijk vertrekken. Juist een aankomst vraagt extra ruimte.

  through-train:
    title: {en: A through train, nl: Een doorgaande trein}
    text:
      en: >-
        A train that does not stop needs two routes at once, one in and one out, and the line beyond. So think ahead, and
        set both before it comes near. If you are late nothing is unsafe, but a heavy train has to stop and loses minutes.
      nl: >-
        Een trein die niet stopt, heeft twee rijwegen tegelijk nodig, naar binnen en naar buiten, en ook de baan daarachter.
        Denk dus vooruit, en stel beide in voordat hij nadert. Bent u te laat, dan is dat niet onveilig, maar een zware
        trein moet stoppen en verliest minuten.
    question:
      text:
        en: The entry signal is clear for a through train, but the exit signal is still at stop. What happens?
        nl: Het inrijsein is veilig voor een doorgaande trein, maar het uitrijsein staat nog op stop. Wat gebeurt er?
      answers:
        - text: {en: "It comes in, and stops at that signal", nl: "Hij komt binnen, en stopt voor dat sein"}
          right: true
          because:
            en: Each signal gives leave only as far as the next.
            nl: Elk sein geeft maar toestemming tot het volgende.
        - text:
            en: It runs on, as its timetable says
            nl: Hij rijdt door, volgens zijn dienstregeling
          because: {en: No timetable outranks a signal., nl: Geen dienstregeling gaat boven een sein.}

  turning-back:
    title: {en: A train that turns back, nl: Een trein die keert}
    text:
      en: >-
        Some trains go back the way they came. The driver walks to the other end, and for you it is a new movement. Finish
        the arrival and put its route back. Then set a departure, under the signal that the train now faces.
      nl: >-
        Sommige treinen gaan terug naar waar ze vandaan kwamen. De machinist loopt naar de andere cabine, en voor u is het
        een nieuwe beweging. Werk de aankomst af en hef de rijweg op. Stel dan een vertrek in, op het sein waar de trein nu
        voor staat.

  shunting:
    title: {en: Shunting, nl: Rangeren}
    text:
      en: >-
        Shunting is moving vehicles within the station, or just outside it and back. The driver goes slowly and stops short
        of whatever is there, so a shunt may enter an occupied track. Fewer locks guard it than guard a train. Know where it
        is before you move any points.
      nl: >-
        Rangeren is materieel verplaatsen binnen het station, of even erbuiten en weer terug. De machinist rijdt langzaam en
        stopt voor wat hij tegenkomt, dus een rangeerdeel mag naar bezet spoor. Het is minder beveiligd dan een trein. Weet
        waar het is voordat u een wissel omlegt.
    question:
      text:
        en: Why may a shunt enter an occupied track, when a train may not?
        nl: Waarom mag een rangeerdeel wel naar bezet spoor, en een trein niet?
      answers:
        - text: {en: It is slow enough to stop, nl: Het kan op tijd stoppen}
          right: true
          because:
            en: Its driver expects something in the way. A train's driver does not.
            nl: De machinist rekent op een obstakel. Die van een trein doet dat niet.
        - text: {en: It has no passengers on board, nl: Er zitten geen reizigers in}
          because:
            en: Nor has a goods train. What counts is the speed.
            nl: In een goederentrein ook niet. Het gaat om de snelheid.

  failure:
    title: {en: When something fails, nl: Bij een storing}
    text:
      en: >-
        The apparatus is built to fail on the safe side. A broken signal stays at stop, and a broken lock stays locked. But
        a lock that is doing its job looks just the same. So first find out where every train is, and only then work round
        the failure.
      nl: >-
        De beveiliging is zo gebouwd dat een storing naar de veilige kant valt. Een defect sein blijft op stop, en een
        defecte sper, een slot in het toestel, blijft dicht. Maar een sper die gewoon zijn werk doet, ziet er net zo uit. Ga
        dus eerst na waar elke trein is, en werk dan pas om de storing heen.
    protects:
      en: It keeps a sound lock from being taken for a broken one.
      nl: Zo ziet u een sper die terecht vasthoudt niet voor een storing aan.
    question:
      text:
        en: A signal will not clear. What do you do first?
        nl: Een sein wil niet veilig komen. Wat doet u eerst?
      answers:
        - text: {en: Find out what is holding it at stop, nl: Uitzoeken waardoor het op stop blijft}
          right: true
          because:
            en: Usually a step is missing, or a train is in the way.
            nl: Meestal ontbreekt er een stap, of staat er een trein in de weg.
        - text:
            en: Order the train past it, to save time
            nl: De trein een lastgeving geven, dat scheelt tijd
          because:
            en: If the signal is right, you send the train into the very danger that it guards.
            nl: Heeft het sein gelijk, dan stuurt u de trein precies het gevaar in.

  written-order:
    title: {en: The written order, nl: De lastgeving}
    text:
      en: >-
        When a signal has failed, a written order lets one train pass it at stop, once. Paper checks nothing, so you must do
        what the signal would have done. Make sure that the way is clear, close the barriers, and lock the route. Only then
        write the order.
      nl: >-
        Is een sein gestoord, dan mag één trein het met een lastgeving één keer stoptonend voorbijrijden. Papier controleert
        niets, dus u moet doen wat het sein anders deed. Overtuig u dat de weg vrij is, sluit de bomen en leg de rijweg
        vast. Schrijf dan pas de lastgeving uit.
    protects:
      en: It keeps passing a signal at stop an exception, for one named train.
      nl: Zo blijft rijden door stoptonend sein een uitzondering, voor één bepaalde trein.
    question:
      text:
        en: The signal has failed anyway. Why set the route before you give the order?
        nl: Het sein is toch gestoord. Waarom legt u de rijweg vast voordat u de lastgeving geeft?
      answers:
        - text: {en: The route still locks the points, nl: Die houdt nog steeds de wissels vast}
          right: true
          because:
            en: Only the signal is broken. Use every lock that still works.
            nl: Alleen het sein is defect. Gebruik alle beveiliging die het nog doet.
        - text: {en: The order cannot be given without it, nl: Anders kan de lastgeving niet worden gegeven}
          because:
            en: It can, and that is its danger.
            nl: Dat kan wel, en dat is juist het gevaar.

  sealed-release:
    title: {en: The sealed release, nl: De verzegelde noodbediening}
    text:
      en: >-
        Sometimes a train fails to lift a lock, and nothing could ever move again. You can then lift it by hand, but only by
        breaking a seal. The seal makes you stop and think, and shows afterwards what you did. First see for yourself that
        the whole train has passed.
      nl: >-
        Soms heft een trein een sper niet op, en zou alles voorgoed vastzitten. U kunt hem dan met de hand opheffen, maar
        alleen door een zegel te verbreken. Dat dwingt tot nadenken, en laat achteraf zien wat u deed. Overtuig u eerst dat
        de hele trein voorbij is.
    protects:
      en: It keeps a lock from being defeated lightly or unnoticed.
      nl: Zo wordt een sper niet lichtvaardig of ongemerkt omzeild.
    question:
      text:
        en: Does a sealed release check where the train is?
        nl: Controleert een noodbediening waar de trein is?
      answers:
        - text: {en: "No, it works wherever the train is", nl: "Nee, ze werkt waar de trein ook is"}
          right: true
          because:
            en: It has to work when all else has failed, so you are the only check.
            nl: Ze moet werken als al het andere gestoord is, dus u bent de enige controle.
        - text: {en: "Yes, it works only behind the train", nl: "Ja, ze werkt alleen achter de trein"}
          because: {en: That is the very check that it goes round., nl: Dat is juist de controle die ze omzeilt.}

  repetition-lock:
    title:
      en: One release, one train
      nl: Eén ontblokking, één trein
    text:
      en: >-
        Your neighbour's release is good for one train. Once you have cleared the exit signal and put it back, it stays
        locked until the next release. Otherwise you could send a second train after the first, while the instruments showed
        only one. So do not put it back too soon.
      nl: >-
        De ontblokking van uw buurpost geldt voor één trein. Hebt u het uitrijsein op veilig gezet en teruggenomen, dan zit
        het vast tot de volgende ontblokking. Anders kon u een tweede trein achter de eerste aan sturen, terwijl het toestel
        er maar één kent. Neem het dus niet te vroeg terug.
    protects:
      en: It keeps two trains from leaving on one release.
      nl: Zo vertrekken er geen twee treinen op één ontblokking.
    question:
      text:
        en: You put the exit signal back before the train has left. Why will it not clear again?
        nl: U neemt het uitrijsein terug voordat de trein weg is. Waarom komt het niet opnieuw veilig?
      answers:
        - text: {en: The apparatus assumes that a train has gone, nl: Het toestel neemt aan dat er een trein weg is}
          right: true
          because:
            en: It counts the signal's movements, and cannot see the train.
            nl: Het telt de seinbedieningen, en kan de trein niet zien.
        - text: {en: The neighbour has taken his release back, nl: De buurpost heeft zijn ontblokking ingetrokken}
          because:
            en: He cannot. The lock is in your own apparatus.
            nl: Dat kan hij niet. De sper zit in uw eigen toestel.

  neighbour:
    title: {en: The other end of the line, nl: De andere kant van de baan}
    text:
      en: >-
        Every line has a post at each end, and neither can see the other. What one sends, the other must take in. Each
        relies on the other's word that a train has left or has arrived. Answer promptly, but never report what you have not
        seen.
      nl: >-
        Elk baanvak heeft aan beide kanten een post, en die zien elkaar niet. Wat de een stuurt, moet de ander binnennemen.
        Elk vertrouwt op het woord van de ander dat een trein vertrokken of binnen is. Antwoord vlot, maar meld nooit wat u
        niet hebt gezien.
    protects:
      en: It takes two people to put a train on the line.
      nl: Er zijn twee mensen nodig om een trein op de baan te brengen.

  single-line-sending:
    title: {en: To send a train, nl: Een trein sturen}
    text:
      en: >-
        Ring for the line. The release turns window “blok” white, and you can clear the exit signal with lever “uitrij”.
        Behind the train, put the signal back, and block “blok” together with “enkelspoor”, the window of the single line.
      nl: >-
        Wek om ontblokking te vragen. Wordt venster “blok” wit, dan kunt u met handel “uitrij” het uitrijsein op veilig
        zetten. Zet het achter de trein op stop, en bedien “blok” samen met “enkelspoor”.

  single-line-taking:
    title: {en: To take a train, nl: Een trein aannemen}
    text:
      en: >-
        When the station rings, release it by blocking “enkelspoor” alone. Window “voorbijgang” comes free once the train
        has left there. Let it in with lever “inrij”, and put that back behind the last wagon, which frees “voorbijgang
        sper”. Block those two windows together to report the train in.
      nl: >-
        Wekt het station, ontblok het dan door alleen “enkelspoor” te bedienen. Venster “voorbijgang” komt vrij als de trein
        daar vertrokken is. Laat hem binnen met handel “inrij”, en leg dat terug achter de laatste wagen, die “voorbijgang
        sper” vrijmaakt. Met die twee vensters samen meldt u de trein terug.

  examination:
    title: {en: Read the timetable first, nl: Lees eerst de dienstregeling}
    text:
      en: >-
        The desk shows where each train comes from, its track, and where it goes. That differs from one try to the next. A
        train without an arrival time runs through. Keeping a train waiting costs points, and one dangerous act fails you.
      nl: >-
        Op de lessenaar staat van elke trein waar hij vandaan komt, zijn spoor en waar hij heen gaat. Dat verschilt per
        poging. Een trein zonder aankomsttijd rijdt door. Een trein laten wachten kost punten, en met één gevaarlijke
        handeling bent u gezakt.
