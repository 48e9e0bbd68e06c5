seinhuis_library(fuzz_targets SOURCES entry.cpp targets.cpp
  HIDES seinhuis_language seinhuis_load_station seinhuis_timetable)
seinhuis_test(fuzz SOURCES replay_test.cpp USES seinhuis_fuzz_targets)

# Set by tests/fuzz/run, which also picks clang and the sanitizers.
if(SEINHUIS_LIBFUZZER)
  add_executable(seinhuis-fuzz $<TARGET_OBJECTS:seinhuis_fuzz_targets>)
  target_link_libraries(seinhuis-fuzz PRIVATE seinhuis_fuzz_targets -fsanitize=fuzzer)
endif()
