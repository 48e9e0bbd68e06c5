find_package(OpenSSL 3 REQUIRED)
find_package(Threads REQUIRED)

# The migrations are compiled in, in the order of their numbers.
file(GLOB migrations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/db/migrations/[0-9][0-9][0-9]_*.sql)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${migrations})
set(literals "")
foreach(migration IN LISTS migrations)
  file(READ ${migration} sql)
  string(APPEND literals "R\"sql(${sql})sql\",\n")
endforeach()
file(CONFIGURE OUTPUT migrations.inc CONTENT "@literals@" @ONLY)

seinhuis_library(journal
  SOURCES backup.cpp backup_notes.cpp chain.cpp class_store.cpp eraser.cpp format.cpp journal.cpp
          log_check.cpp logbook.cpp losses.cpp open.cpp reader.cpp record.cpp reserve_file.cpp rows.cpp
          salvage.cpp store.cpp verify.cpp writer.cpp
  HIDES seinhuis_sqlite OpenSSL::Crypto Threads::Threads)
target_include_directories(seinhuis_journal PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
