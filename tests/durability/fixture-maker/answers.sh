#!/bin/bash
# Asks the programs about each exercise of a database. An exercise's folder gets a file for each
# answer, and exercise.json, which has the arguments that gave it.

declare -g database exercise scene scratch

# keep FILE ARGUMENT...
keep() {
  seinhuis "${@:2}" >"$database/$scene/$1"
  jq -n --arg file "$1" '{($file): $ARGS.positional}' --args -- "${@:2}" >>questions.json
}

# keep_audits RECORDS. What the server added on opening the database is cut off.
keep_audits() {
  local format headings
  for format in text csv jsonl; do
    keep "audit.$format" audit "$exercise" --format "$format"
    headings=1
    [[ $format != jsonl ]] || headings=0
    sed -i "$(($1 + headings))q" "$database/$scene/audit.$format"
  done
}

# keep_debriefs FORMAT...
keep_debriefs() {
  local format language
  for format; do
    for language in en nl; do
      keep "debrief.$language.$format" report "$exercise" --format "$format" --language "$language"
    done
  done
}

# keep_replays RECORDS
keep_replays() {
  local audit=$database/$scene/audit.jsonl middle=$((($1 + 1) / 2)) moment moments post clock
  # Snapshots follow records 513 and 1025.
  moments=$(printf '%s\n' $((($1 + 3) / 4)) "$middle" $((($1 * 3 + 3) / 4)) 512 513 1024 1030 "$1" | sort -nu)
  for moment in $moments; do
    ((moment > $1)) || keep "replay.$moment.json" replay "$exercise" "$moment" --json
  done
  # A time between two records shows where trains were that no record places.
  clock=$(jq -rs '(first.time_ms + 2 * last.time_ms) / 3000 | floor |
    "\(. / 3600 | floor):\(strftime("%M:%S"))"' "$audit")
  if jq -es 'last.time_ms - first.time_ms > 60000' "$audit" >/dev/null; then
    keep replay.clock.json replay "$exercise" "$clock" --json
  fi
  post=$(jq -rs 'map(.post | select(. != "")) | first' "$audit")
  keep "replay.$middle.text" replay "$exercise" "$middle"
  keep "replay.$middle.post.text" replay "$exercise" "$middle" --post "$post"
}

# The server gets a copy, because opening a database changes it.
keep_answers() {
  local folder records ended
  rm -rf copy "$database"/seinhuis.db-shm && mkdir copy
  cp "$database"/seinhuis.db* copy
  sqlite3 copy/seinhuis.db 'SELECT id, max(seq) FROM exercises JOIN records ON exercise = number
                            GROUP BY id' >lengths
  rm copy/* && cp "$database"/seinhuis.db* copy
  start_server copy/seinhuis.db

  for folder in "$database"/*/; do
    scene=$(basename "$folder")
    exercise=$(jq -r .exercise "$folder/exercise.json")
    records=$(sed -n "s/^$exercise|//p" lengths)
    ended=$(seinhuis exercise list --json | jq --arg id "$exercise" 'all(.exercise != $id)')
    : >questions.json
    keep_audits "$records"
    keep_replays "$records"
    if $ended; then
      keep verify.text verify "$exercise"
      keep_debriefs text csv html
    else
      keep_debriefs csv
    fi
    jq --argjson ended "$ended" --slurpfile questions questions.json \
      --argjson last "$(tail -n 1 "$folder/audit.jsonl")" \
      '. + {$ended, records: $last.seq, head: $last.hash, questions: ($questions | add)}' \
      "$folder/exercise.json" >exercise.json
    mv exercise.json "$folder"
  done
  stop_server TERM
}

# A busy machine can make a scene miss its moment, which must not leave a poorer fixture unnoticed.
check_contents() {
  local kind
  scene=''
  for kind in incident hazard skipped out-of-order seal refused slow-answer road-shut delay; do
    grep -q ",$kind," fixture/*/*/debrief.en.csv || fail "no debrief has a finding '$kind'"
  done
  for kind in collision run-through points-moved open-crossing overrun; do
    grep -q "\"incidents\":.*$kind" fixture/*/*/audit.jsonl || fail "no audit has an incident '$kind'"
  done
  if grep -l '^,,diverged,' fixture/*/*/debrief.en.csv; then fail 'these debriefs are in doubt'; fi
  if grep -rlF -e "$scratch" -e "$(dirname "$(command -v seinhuis)" | xargs dirname)/" fixture; then
    fail 'these files hold a path of this machine'
  fi
}
