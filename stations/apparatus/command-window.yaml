about: A window of the station block with which the dispatcher commands; his trekkers pick the command.
parameters:
  post: the dispatcher's post
  id: the window
  trekkers: the trekkers that pick one of its commands

blocks:
  - venster $id

rules:
  - when: block venster $id
    needs: any trekker $trekkers reversed
    because: {en: a slide picks the command, nl: een trekker kiest de opdracht}
  - when: set trekker $trekkers normal
    needs: venster $id free
    because: {en: the command has not been given back, nl: de opdracht is niet teruggegeven}
