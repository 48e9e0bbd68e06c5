about: One section of one-way block, system III. The receiver releases; the sender blocks behind the train.
parameters:
  sender: the post at its beginning
  blok: the sender's blokvenster
  exit-normal: true while the sender's route and signal are restored
  receiver: the post at its end
  ontblok: the receiver's window that the sender frees
optional:
  entry-normal: []      # True while the receiver may release.
  sent-with: []         # Further windows that the sender blocks.
  released-with: []     # Further windows that the receiver blocks.
  line: ""

blocks:
  - $sender venster $blok,$sent-with
  - $receiver venster $ontblok,$released-with

rules:
  - when: block $receiver venster $ontblok,$released-with
    needs: $entry-normal
    because:
      en: the last train must be in, and protected, before the next is accepted
      nl: de vorige trein moet binnen en gedekt zijn voordat de volgende wordt aangenomen
    do: free $sender venster $blok
    send: {to: $sender, meaning: release, line: $line}
  - when: block $sender venster $blok,$sent-with
    needs: $exit-normal
    because:
      en: the exit must be restored before blocking behind the train
      nl: de uitrijweg moet terug zijn voordat achter de trein wordt geblokt
    do: free $receiver venster $ontblok
    send: {to: $receiver, meaning: train-sent, line: $line}
