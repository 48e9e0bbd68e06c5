#!/bin/bash
# What happens in the exercises of a fixture. The timetables are invented.

declare -g database server exercise
declare -gA to_seat from_seat client_of

# The server stands still for longer than a command may be on its way. It would do so for every
# scene, so this one is played alone.
stale_command() {
  begin stale-command start best --paused
  sit Ovw 'Trainee A'
  kill -STOP "$server"
  echo 'set bomen 1-2 closed' >&"${to_seat[Ovw]}"
  sleep 7
  kill -CONT "$server"
  read -r -u "${from_seat[Ovw]}"
  [[ $REPLY == refused*stale* ]] || fail "$REPLY"
  act Ovw 'set bomen 1-2 closed'
  finish
}

# An uploaded timetable and many mistakes. Then it is rewound to before the collision.
raalte_mistakes() {
  cat >morning.csv <<'END'
trein;van;verschijnt;spoor;aankomst;vertrek;naar
1;Hno;07:00;I;07:06;07:07;Nvd
2;Nvd;07:30;I;07:41;07:42;Hno
3;Hno;07:55;I;08:01;08:02;Nvd
END
  begin raalte-mistakes start raalte --timetable morning.csv --paused
  sit T 'Trainee A'
  run_at 100
  work_up_to 'block 18' T
  let_pass 3
  work_up_to 'set handel A1-3 reversed' T
  be_refused T 'set handel 1 reversed'
  act T 'set handel A1-3 reversed' 'press knop tr-v-hno' 'phone Hno Is train 1 complete, "with tail"?'
  work_up_to 'set handel C1-2 normal' T
  let_pass 7
  work_up_to 'Train 2.*set krukje 7 reversed' T
  run_at 10
  work_up_to 'set krukje 7 normal' T
  act T 'set krukje 7 normal' 'set krukje 5 normal' 'set bomen 18.246 open'
  run_at 100
  work_up_to 'Train 3.*set handel A1-3 reversed' T
  local before_collision
  before_collision=$(seinhuis audit "$exercise" --format jsonl | jq -s 'last.seq')
  instruct 'train 9 on spoor I facing Nvd'
  act T 'set handel A1-3 reversed'
  await_record collided
  instruct 'remove train 9' 'remove train 3'
  act T 'unseal venster 6b'
  instruct 'reseal T venster 6b' 'message all That will do for today.'
  finish

  begin raalte-rewound rewind "$exercise" "$before_collision"
  sit T 'Trainee B'
  run_at 100
  be_refused T 'set handel 1 reversed'
  work_for 15 T
  finish
}

# Written orders in place of routes, over points that lie wrong or are thrown.
raalte_points() {
  begin raalte-points start raalte --paused
  sit T 'Trainee C'
  instruct 'train 9 on spoor II facing Hno'
  act T 'order 9 pass sein B1-2'
  run_at 10
  await_record 'wissel 1'
  act T 'set handel 1 reversed'
  run_at 100
  let_pass 2
  instruct 'hold train 9'
  let_pass 2
  instruct 'reverse 9' 'free train 9'
  let_pass 2
  finish
}

best_two_people() {
  begin best-two-people start best-day --paused
  sit T 'Trainee B'
  sit Ovw 'Стажёр Г'
  instruct 'train 1 on spoor 3 facing Ehv'
  act T 'set stelknop 15 reversed' 'set stelknop 8 reversed' 'phone Ovw =1+1 <b>& één</b>'
  act Ovw 'phone T Понял, 了解'
  be_refused Ovw 'pause'
  be_refused Ovw 'T: set stelknop 16 reversed'
  run_at 100
  work_up_to 'set bomen 1-2 open' T Ovw
  work_for 3 T
  work_for 20 T Ovw
  act T 'unseal knop nood-v-ehv'
  finish
}

# A signal goes to stop in a driver's face: first by a fault, then by the dispatcher's hand.
best_overruns() {
  begin best-overruns start best --paused
  sit T 'Trainee A'
  sit Ovw 'Trainee C'
  instruct 'train 1 from Btl'
  run_at 20
  work_up_to 'set stelknop 1 L90' T Ovw
  act T 'set stelknop 1 L90'
  await_km T 1 '47\.[6-9]'
  instruct 'fault sein 2'
  await_record overran
  run_at 100
  instruct 'repair sein 2'
  work_for 12 T Ovw
  instruct 'train 2 from Btl'
  run_at 20
  work_up_to 'Train 2.*set stelknop 1 L90' T Ovw
  act T 'set stelknop 1 L90'
  await_km T 2 '47\.[6-9]'
  act T 'set stelknop 1 L45'
  await_record 'train 2 passed sein 2 at stop'
  run_at 100
  work_for 5 T Ovw
  finish
}

# Faults that call for a written order and a sealed release.
bilthoven_faults() {
  begin bilthoven-faults start bilthoven-lesson --paused
  sit T 'Trainee D'
  instruct 'fault sein A1'
  run_at 100
  work_for 12 T
  instruct 'repair sein A1' 'fault las voorbij-C'
  work_for 25 T
  instruct 'repair las voorbij-C'
  finish
}

# An instructor's own exercise file.
barneveld_random_faults() {
  cat >evening.yaml <<'END'
format: 1
title: {en: An evening of faults, nl: Een avond vol storingen}
stations: [barneveld]
start: "23:30"
timetable: evening.csv
seed: 7
faults:
  - {at: "23:33", fault: sein B2, minutes: 15}
  - {every: 6, among: [sein, wissel, sectie, overweg], minutes: [2, 5]}
delays:
  - {chance: 60, minutes: [1, 3]}
script:
  - {at: "23:31", do: message all Good evening.}
END
  cat >evening.csv <<'END'
train,kind,length,from,enters,track,arrival,departure,to
3601,stopping,120,b,23:31,1,23:37,23:38,Sto
3602,stopping,120,Sto,23:35,2,23:40,23:41,a
3603,stopping,60,b,23:46,,,23:52,Bnd
3604,stopping,60,Bnd,00:00,,,00:04,a
END
  begin barneveld-random-faults start evening.yaml --paused
  sit T 'Trainee A'
  sit I '研修生'
  run_at 100
  work_for 15 T I
  work_for 4 T
  work_for 30 T I
  finish
}

# Every way in which a seat changes hands.
rotterdam_noord_seats() {
  begin rotterdam-noord-seats start rotterdam-noord-day --paused
  run_at 100
  let_pass 4
  sit T 'Trainee A'
  work_for 6 T
  sit T 'Trainee B'
  work_for 6 T
  kill -KILL "${client_of[T]}"
  wait "${client_of[T]}" 2>/dev/null || true
  await_record 'lost the link'
  let_pass 3
  sit T 'Trainee B'
  work_for 5 T
  seinhuis exercise revoke "$exercise" T >/dev/null
  instruct 'T: phone Gd This is the instructor.' 'T: unseal knop nood-69' 'coach off' 'coach on'
  sit T 'Trainee C'
  work_for 5 T
  instruct 'free seat T'
  let_pass 5
  sit T 'Trainee A'
  work_for 5 T
  leave T
  finish
}

# Long enough for several snapshots. Then it is rewound to between two, and left paused.
corridor_long() {
  begin corridor-long start corridor --paused
  run_at 500
  let_pass 45
  run_at 100
  sit Dld 'Trainee D'
  work_for 15 Dld
  let_pass 6
  leave Dld
  run_at 500
  let_pass 70
  finish

  begin corridor-rewound rewind "$exercise" 6:40
  instruct 'fault sein barneveld.B2'
  sit I 'Trainee C'
  act I 'unseal knop nood-2'
  run_at 100
  work_for 8 I
  pause_in_mid_procedure I
  leave I
}

# The client does not tell a drill's id, so this must be the database's first exercise.
drill() {
  cat >consent.drill <<'END'
station best
train 1 from Btl
until 1 head km 44.030
T: set stelknop 15 reversed
T: set stelknop 16 reversed
T: set stelknop 1 L45
T: refuse set stelknop 1 L90
Ovw: press knop medewerking-v-btl
Ovw: set bomen 1-2 closed
T: set stelknop 1 L90
until 1 stopped
expect train 1 on spoor II
END
  seinhuis drill consent.drill >/dev/null
  mkdir "$database/drill"
  seinhuis exercise list --all --json |
    jq 'first | {exercise, codes: {}}' >"$database/drill/exercise.json"
}

# Works until a step is due while a train moves, and pauses with that step untaken.
pause_in_mid_procedure() {
  local _
  run_at 20
  for _ in {1..100}; do
    work_up_to 'Train.*: (set|press|block) ' "$1"
    instruct pause
    seinhuis replay "$exercise" --json | jq -e 'any(.trains[]; .at_signal == "")' >/dev/null && return
    instruct resume
    work_for 1 "$1"
  done
  fail 'no train moved'
}

# paused_day STATION SCENE POST FAULT [MISTAKE...]. The trainee is slow to begin.
paused_day() {
  local mistake
  begin "$2" start "$1-day" --paused
  run_at 500
  let_pass 12
  run_at 100
  sit "$3" 'Trainee A'
  work_up_to 'Train.*: (set|press|block) ' "$3"
  let_pass 6
  for mistake in "${@:5}"; do say "$3" "$mistake"; done
  instruct "fault $4"
  work_for 10 "$3"
  pause_in_mid_procedure "$3"
}

# paused_corridor SCENE. It has records on both sides of a snapshot.
paused_corridor() {
  begin "$1" start corridor --paused
  run_at 500
  let_pass 50
  run_at 100
  sit I 'Trainee B'
  sit Gro 'Стажёр Г'
  instruct 'fault sein bilthoven.A1'
  act I 'unseal knop nood-1'
  let_pass 8
  work_for 8 I Gro
  pause_in_mid_procedure I
}
