#!/bin/bash
# The verbs in which scenes.sh is written. They work on the exercise that was begun last.

declare -g database server exercise scene speed
declare -gA to_seat from_seat client_of # By post.

fail() {
  echo "${scene:-make-fixture}: $*" >&2
  exit 1
}

kill_jobs() {
  local job
  for job in $(jobs -pr); do
    kill -KILL "$job" || true
    wait "$job" 2>/dev/null || true
  done
}

# start_server DATABASE
start_server() {
  local output line
  rm -f server.out && mkfifo server.out
  seinhuis-server --db "$1" --listen 127.0.0.1:0 --web 127.0.0.1:0 --log error >server.out &
  server=$!
  exec {output}<server.out
  read -r -u "$output" line
  [[ $line =~ 127\.0\.0\.1:[0-9]+ ]] || fail "the server said: $line"
  export SEINHUIS_SERVER=${BASH_REMATCH[0]}
}

# stop_server SIGNAL. The clients go after it, so that their seats are stored as taken.
stop_server() {
  kill "-$1" "$server"
  wait "$server" 2>/dev/null || [[ $1 == KILL ]]
  kill_jobs
}

# play_together SCENE...
play_together() {
  local one player players=()
  for one; do
    (
      trap kill_jobs EXIT
      "$one"
    ) &
    players+=($!)
  done
  for player in "${players[@]}"; do wait "$player"; done
}

# begin SCENE start|rewind ARGUMENT...
begin() {
  scene=$1
  mkdir "$database/$scene"
  seinhuis exercise "${@:2}" --json | jq '{exercise, codes}' >"$database/$scene/exercise.json"
  exercise=$(jq -r .exercise "$database/$scene/exercise.json")
}

finish() { seinhuis exercise end "$exercise" >/dev/null; }

# instruct STATEMENT...
instruct() {
  local statement
  for statement; do seinhuis instruct "$exercise" "$statement" >/dev/null || fail "$statement"; done
}

# run_at SPEED
run_at() {
  speed=$1
  instruct "speed $speed" resume
}

run_slowly() { run_at 1; }

# let_pass MINUTES, on the exercise's clock.
let_pass() { sleep "$(($1 * 60000 / speed))e-3"; }

# await_record PATTERN
await_record() {
  grep -qE "$1" < <(timeout 120 seinhuis audit "$exercise" --follow) || fail "no record says $1"
}

# sit POST NAME
sit() {
  local code pipes to from
  code=$(seinhuis exercise codes "$exercise" --json |
    jq -r --arg post "$1" '.codes | to_entries[] | select(.key | endswith("." + $post)).value')
  pipes=$(mktemp -d -p .)
  mkfifo "$pipes/to" "$pipes/from"
  SEINHUIS_TOKEN='' seinhuis join "$code" --name "$2" <"$pipes/to" >"$pipes/from" 2>/dev/null &
  client_of[$1]=$!
  exec {to}>"$pipes/to" {from}<"$pipes/from"
  to_seat[$1]=$to
  from_seat[$1]=$from
  act "$1" who
}

leave() {
  echo quit >&"${to_seat[$1]}"
  wait "${client_of[$1]}"
}

# say POST LINE. The answer is left in REPLY.
say() {
  echo "$2" >&"${to_seat[$1]}"
  read -r -t 120 -u "${from_seat[$1]}" || fail "$1 got no answer to '$2'"
}

# act POST LINE...
act() {
  local line
  for line in "${@:2}"; do
    say "$1" "$line"
    [[ $REPLY == ok* ]] || fail "$1: $line: $REPLY"
  done
}

# be_refused POST LINE
be_refused() {
  say "$1" "$2"
  [[ $REPLY == refused* ]] || fail "$1: $2: $REPLY"
}

# await_km POST TRAIN PATTERN. Waits until the train's kilometre begins like that.
await_km() {
  local end=$((SECONDS + 120))
  until say "$1" trains && [[ $REPLY =~ train\ $2\ [^\;]*km\ $3 ]]; do
    ((SECONDS < end)) || fail "train $2 did not come to km $3: $REPLY"
    sleep 0.02
  done
}

# follow_coach MINUTES PATTERN POST...
# Takes the coach's steps for that long. Succeeds as soon as a hint matches PATTERN, and leaves that
# step untaken.
follow_coach() {
  local end=$((${EPOCHREALTIME/./} + $1 * 60000000 / speed)) post
  local step=': ((set|press|hold|release|block|unseal|ring|order) [^(:]*[^(: ])( \(|$)'
  while ((${EPOCHREALTIME/./} < end)); do
    for post in "${@:3}"; do
      say "$post" hint
      [[ $REPLY =~ $2 ]] && return
      if [[ $REPLY =~ $step ]]; then say "$post" "${BASH_REMATCH[1]}"; fi
    done
    sleep "$((2000 / speed))e-3"
  done
  return 1
}

# work_for MINUTES POST...
work_for() { follow_coach "$1" '^$' "${@:2}" || true; }

# work_up_to PATTERN POST...
work_up_to() { follow_coach 60 "$@" || fail "the coach never said '$1', but: $REPLY"; }
