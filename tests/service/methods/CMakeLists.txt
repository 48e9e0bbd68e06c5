find_package(Protobuf REQUIRED)
find_package(gRPC CONFIG REQUIRED)

seinhuis_test(service
  SOURCES acting_test.cpp attention_test.cpp attribution_test.cpp class_assigning_test.cpp
          class_fixture.cpp class_marks_test.cpp class_room_test.cpp client.cpp dealing_test.cpp
          exercises_test.cpp explain_test.cpp fixture.cpp honest_journal_test.cpp lessons_test.cpp
          link_trains_test.cpp participants_test.cpp program_test.cpp protocol_test.cpp
          roles_test.cpp screen.cpp seats_test.cpp shares_test.cpp
  USES seinhuis_grpc seinhuis_methods seinhuis_sqlite seinhuis_test_support gRPC::grpc++)
# One unit for the whole program reads the libraries' headers once.
set_target_properties(service_test PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(service_test seinhuis seinhuis-server)
