# What each kind of part is, and how it is worked on the screen. An idea has the name of its kind.
format: 1

ideas:
  handel:
    title: {en: Lever, nl: Handel}
    text:
      en: >-
        A lever (handel) pulls long wires that move points, a bolt or a signal. In this trainer blue
        is for points, black for a bolt and red for a signal. At rest it hangs down, which is called
        normal; swung up, it is reversed. Click or tap it to swing it over. A locked lever gives a
        little and springs back.
      nl: >-
        Een handel beweegt met trekdraden een wissel, een grendel of een sein. In dit programma is
        blauw voor wissels, zwart voor grendels en rood voor seinen. In rust hangt het omlaag: het
        ligt normaal. Omhoog is het omgelegd. Klik of tik erop om het om te leggen of terug te
        leggen. Ligt het vast, dan veert het terug.

  trekker:
    title: {en: Slide, nl: Trekker}
    text:
      en: >-
        A slide (trekker) is a bar that you pull out of the locking box. It comes out only if the
        levers for its route lie right, and then holds them there. Some slides clear a light signal,
        or choose a command for the other box. Click or tap it to pull it out, and again to push it
        in.
      nl: >-
        Een trekker is een schuif die u uit de trekkerlade trekt. Dat lukt alleen als de handels
        voor zijn rijweg goed liggen, en daarna houdt hij ze vast. Sommige trekkers bedienen een
        lichtsein, of kiezen een opdracht voor de andere post. Klik of tik om hem uit te trekken, en
        nogmaals om hem in te duwen.

  schakelaar:
    title: {en: Switch, nl: Schakelaar}
    text:
      en: >-
        A switch works something electrically, such as a light signal, the direction of a line or
        the lighting. Unlike a button, it stays where you put it, so you must also turn it back.
        Click or tap it to turn it.
      nl: >-
        Een schakelaar bedient iets elektrisch, zoals een lichtsein, de rijrichting van een spoor of
        de verlichting. Anders dan een knop blijft hij staan zoals u hem zet; u moet hem dus ook
        weer terugzetten. Klik of tik erop om hem om te zetten.

  krukje:
    title: {en: Crank, nl: Krukje}
    text:
      en: >-
        A crank (krukje) is a small handle that locks a route. It turns only if that route's levers
        lie right. It then holds them, and frees the signal's lever. Many serve one route to the
        left and another to the right; a red one works a signal itself. Click or tap the side to
        which it is to turn.
      nl: >-
        Met een krukje legt u een rijweg vast, vanouds een wisselstraat genoemd. Het gaat alleen om
        als de handels voor die rijweg goed liggen. Daarna houdt het ze vast, en komt het seinhandel
        vrij. Vaak is links voor de ene rijweg en rechts voor een andere; een rood krukje bedient
        zelf een sein. Klik of tik op de kant waar het heen moet.

  stelknop:
    title: {en: Knob, nl: Stelknop}
    text:
      en: >-
        A knob (stelknop) does electrically what a lever does by wire. A blue one throws points, a
        green one selects a track, and a yellow one works a barrier or the direction of a line. A
        red one has two notches: at 45° it locks the route, and at 90° it clears the signal. Click
        or tap its left or right half to turn it one notch that way.
      nl: >-
        Een stelknop doet elektrisch wat een handel met trekdraden doet. Een blauwe legt wissels om,
        een groene kiest een spoor, en een gele bedient een boom of de rijrichting. Een rode heeft
        twee standen: op 45° legt hij de rijweg vast, en op 90° zet hij het sein op veilig. Klik of
        tik op de linker- of rechterhelft om hem één stand die kant op te draaien.

  bomen:
    title: {en: Barriers, nl: Overwegbomen}
    text:
      en: >-
        With this you lower and raise the barriers of a level crossing. They take some seconds to
        come down, and the crossing counts as closed only once they have. Road users are waiting
        meanwhile, so open them as soon as the whole train has passed. Click or tap to close or open
        them.
      nl: >-
        Hiermee sluit en opent u de bomen van een overweg. Het dalen duurt enkele seconden, en pas
        daarna geldt de overweg als gesloten. Het wegverkeer staat intussen te wachten; open de
        bomen dus zodra de hele trein voorbij is. Klik of tik om ze te sluiten of te openen.

  sleutel:
    title: {en: Key, nl: Sleutel}
    text:
      en: >-
        This key unlocks something outside that is worked by hand, such as the points of a siding.
        It comes out of that lock only when all is safe again. So a key in the frame proves that,
        and a route that depends on it holds it there. Click or tap it to take it out or put it in.
      nl: >-
        Met deze sleutel opent men buiten iets dat met de hand wordt bediend, zoals het wissel van
        een zijspoor. Hij komt daar pas uit het slot als alles weer veilig ligt. Een sleutel in het
        toestel bewijst dat dus, en een rijweg die ervan afhangt houdt hem vast. Klik of tik om hem
        uit te nemen of in te steken.

  knop:
    title: {en: Button, nl: Drukknop}
    text:
      en: >-
        A button makes an electrical contact for as long as it is down. Most need only a press:
        click or tap. Some must stay down while you work another control; these stay down until you
        click again. A long press keeps any button down. A button with a seal is for emergencies.
      nl: >-
        Een drukknop maakt contact zolang hij is ingedrukt. Meestal is even drukken genoeg: klik of
        tik. Sommige moeten ingedrukt blijven terwijl u iets anders bedient; die blijven staan tot u
        nogmaals klikt. Met lang drukken houdt u elke knop ingedrukt. Een verzegelde knop is voor
        noodgevallen.

  venster:
    title: {en: Block window, nl: Blokvenster}
    text:
      en: >-
        A window (venster) is an electric lock, and is either free or blocked. You can only block
        it. That frees a partner window, usually at another post; yours is freed by that post or by
        a train. Read the word under it, as colours differ. To block it, put down its plunger and
        turn the inductor.
      nl: >-
        Een venster is een elektrisch slot: het is vrij of bediend. Zelf kunt u het alleen bedienen.
        Daardoor komt een ander venster vrij, meestal op een andere post; het uwe komt vrij door die
        post of door een trein. Lees het woord eronder, want de kleuren verschillen. Druk om te
        bedienen de knop erboven in, en draai de inductor.

  inductor:
    title: {en: Inductor, nl: Inductor}
    text:
      en: >-
        The inductor is a hand generator. Turning it sends current through every window whose
        plunger is down, and along the wire to the other post. That blocks your windows and frees
        their partners. First put down the plungers of all the windows that go together, then click
        or tap the inductor.
      nl: >-
        De inductor is een handgenerator. Als u draait, loopt er stroom door elk venster waarvan de
        knop is ingedrukt, en over de lijn naar de andere post. Uw vensters raken zo bediend, en de
        bijbehorende komen vrij. Druk eerst de knoppen in van alle vensters die samen gaan, en klik
        of tik dan op de inductor.

  venstertje:
    title: {en: Repeater, nl: Venstertje}
    text:
      en: >-
        A repeater (venstertje) is a small red or white disc. It reports something that you cannot
        see from the box, such as a signal, a line or the barriers. White mostly means that what its
        plate names is clear or done. Red has a bar across it. You only read it; it cannot be
        worked.
      nl: >-
        Een venstertje is een schijfje dat rood of wit toont. Het meldt iets wat u vanuit de post
        niet kunt zien, zoals een sein, een blok of de bomen. Wit betekent meestal dat wat op het
        plaatje staat veilig of gedaan is. Rood heeft een dwarsstreep. U leest het alleen af.

  koppelstroom:
    title: {en: Current window, nl: Koppelstroomvenster}
    text:
      en: >-
        The window marked K (koppelstroom) belongs to the signal knob below it. With the knob at
        45°, a current runs through every condition of the signal, such as points, barriers and the
        line ahead. If all are met, the window turns white and the knob can go on to 90°. If it
        stays blue, something is missing. At 90° it is always blue again.
      nl: >-
        Het venster met de K hoort bij de seinknop eronder. Staat die op 45°, dan loopt de
        koppelstroom langs alle voorwaarden voor het sein, zoals wissels, bomen en het blok. Is aan
        alle voldaan, dan wordt het venster wit en kan de knop door naar 90°. Blijft het blauw, dan
        ontbreekt er nog iets. Op 90° is het altijd weer blauw.

  sper:
    title: {en: Lock window, nl: Spervenster}
    text:
      en: >-
        The window marked S (sper) shows the electric lock on the knob below it. Blue is locked, and
        white is free. A signal knob is locked from 45° on, and its route with it, until the train's
        last axle is over the points. If no train comes, only the sealed emergency button lifts the
        lock.
      nl: >-
        Het venster met de S toont de sper op de knop eronder. Blauw is gesperd, wit is vrij. Een
        seinknop kan vanaf 45° niet meer terug, zodat de rijweg vastligt tot de laatste as over de
        wissels is. Komt er geen trein, dan licht alleen de verzegelde noodknop de sper.

  lampje:
    title: {en: Lamp, nl: Lampje}
    text:
      en: >-
        A lamp reports one thing: a train that is announced, a track that is occupied, or a lock
        that has lifted. A lit lamp is drawn with rays. Lit does not mean the same in every box, so
        learn each lamp by its plate. You only read it; it cannot be worked.
      nl: >-
        Een lampje meldt één ding: een aangekondigde trein, een bezet spoor of een gelichte sper.
        Een brandend lampje is met stralen getekend. Branden betekent niet op elke post hetzelfde;
        leer dus elk lampje kennen aan zijn opschrift. U leest het alleen af.

  schel:
    title: {en: Bell, nl: Schel}
    text:
      en: >-
        A bell or buzzer sounds by itself when something needs you: a train is approaching, another
        post wants your consent, or a route can be restored. It is drawn with waves while it rings.
        It stops when you have done what it asks for, or when the train has passed.
      nl: >-
        Een schel of zoemer gaat vanzelf als iets uw aandacht vraagt: er nadert een trein, een
        andere post vraagt medewerking, of een rijweg kan terug. Zolang hij klinkt, is hij met
        golfjes getekend. Hij zwijgt als u hebt gedaan waar hij om vraagt, of als de trein voorbij
        is.

  wekker:
    title: {en: Block bell, nl: Wekker}
    text:
      en: >-
        The block bell (wekker) links you with one other post. You ring to ask for the line or to
        say that a train is coming, and that post rings you likewise. A ring locks nothing and
        permits nothing. Click or tap the bell for one ring, or tap out a code on the two keys below
        it.
      nl: >-
        De wekker verbindt u met één andere post. U wekt om ontblokking te vragen of om een trein
        aan te kondigen, en die post wekt u net zo. Een wekkersein legt niets vast en staat niets
        toe. Klik of tik op de bel voor één belsein, of tik een code met de twee toetsen eronder.

  sein:
    title: {en: Signal, nl: Sein}
    text:
      en: >-
        A signal tells the driver whether the train may go on. It counts only for trains that face
        it. A level arm or a red light means stop; a raised arm or a green light means proceed. A
        distant signal gives warning of the main signal beyond it. You work signals from the
        apparatus, not on the diagram.
      nl: >-
        Een sein zegt de machinist of de trein verder mag. Het geldt alleen voor treinen die
        ernaartoe rijden. Een horizontale arm of rood licht betekent stop; een arm schuin omhoog of
        groen licht betekent veilig. Een voorsein waarschuwt voor het hoofdsein erachter. U bedient
        seinen met het toestel, niet op het sporenplan.

  wissel:
    title: {en: Points, nl: Wissel}
    text:
      en: >-
        Points have movable blades that lead a train onto one track or the other. They lie normal or
        reversed. On the diagram, the leg for which they do not lie has a gap. If they move under a
        train, it is derailed. That is why they are locked before a signal can be cleared.
      nl: >-
        Een wissel heeft beweegbare tongen, die een trein naar het ene of het andere spoor leiden.
        Het ligt normaal of omgelegd. Op het sporenplan is de tak waarvoor het niet ligt
        onderbroken. Loopt het om onder een trein, dan ontspoort die. Daarom wordt het vastgelegd
        voordat een sein veilig kan komen.

  sectie:
    title: {en: Section, nl: Sectie}
    text:
      en: >-
        A section is a length of track whose rails are insulated from the rest. A train's axles
        connect the two rails, and so the apparatus knows that it is occupied. A broken wire also
        shows as occupied. Where there is no section, the apparatus cannot see a train, and you must
        look for yourself.
      nl: >-
        Een sectie is een stuk spoor waarvan de spoorstaven van de rest zijn geïsoleerd. De assen
        van een trein verbinden beide staven, en zo weet het toestel dat de sectie bezet is. Ook bij
        een draadbreuk meldt ze bezet. Waar geen sectie ligt, ziet het toestel geen trein en moet u
        zelf kijken.

  overweg:
    title: {en: Level crossing, nl: Overweg}
    text:
      en: >-
        Here a road crosses the railway. A train cannot stop for what is on it, so the road must be
        closed before the train is allowed to come. A crossing that is drawn with barriers is closed
        by a post. The others are automatic, and need nothing from you.
      nl: >-
        Hier kruist een weg het spoor. Een trein kan niet stoppen voor wat op de overweg staat; de
        weg moet dus dicht zijn voordat de trein mag komen. Een overweg die met bomen is getekend,
        wordt door een post gesloten. De andere werken automatisch, en vragen niets van u.

  las:
    title: {en: Insulated joint, nl: Isolerende las}
    text:
      en: >-
        At this spot the apparatus notices a train's first or last axle. That is how a train puts a
        signal back or frees a lock by itself.
      nl: >-
        Op deze plek merkt het toestel de eerste of de laatste as van een trein op. Zo zet een trein
        zelf een sein terug, of licht hij een sper.

  codegever:
    title: {en: Flasher, nl: Codegever}
    text:
      en: >-
        The flasher makes light signals flash. If it fails, a signal that should flash stays dark,
        and a dark signal means stop.
      nl: >-
        De codegever laat lichtseinen knipperen. Is hij gestoord, dan blijft een sein dat moet
        knipperen gedoofd, en een gedoofd sein betekent stop.

  bolt:
    title: {en: Bolt, nl: Grendel}
    text:
      en: >-
        A bolt (grendel) slides through the rods of the point blades. It goes in only if the blades
        lie fully home, and then keeps them there, even if a wire breaks. It has a black lever of
        its own. Lay the points first and bolt them afterwards; withdraw the bolt before you move
        them again.
      nl: >-
        Een grendel schuift door de stangen van de wisseltongen. Dat lukt alleen als de tongen goed
        aanliggen, en daarna houdt hij ze vast, ook bij draadbreuk. Hij heeft een eigen, zwart
        handel. Leg eerst het wissel en grendel het daarna; ontgrendel voordat u het weer omlegt.

  seal:
    title: {en: Seal, nl: Zegel}
    text:
      en: >-
        A lead seal guards a release that overrides a safeguard. Anyone can break it, but nobody can
        hide having done so. With the seal broken, it is you who must make sure that no train is in
        danger. Click or tap the seal, and confirm.
      nl: >-
        Een loodje verzegelt een noodbediening die een beveiliging omzeilt. Iedereen kan het
        verbreken, maar niemand kan dat verbergen. Na het ontzegelen moet u er zelf voor instaan dat
        geen trein gevaar loopt. Klik of tik op het zegel, en bevestig.
