find_package(Protobuf REQUIRED)

# Generated headers are included as "seinhuis/v1/seat.pb.h". There are no stubs: server and client
# both handle every method through gRPC's generic interface.
set(root ${PROJECT_SOURCE_DIR}/proto)
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})

foreach(subject IN ITEMS station course view seat exercise audit server results class)
  set(stem ${generated}/seinhuis/v1/${subject})
  list(APPEND protos ${root}/seinhuis/v1/${subject}.proto)
  list(APPEND messages ${stem}.pb.h ${stem}.pb.cc)
endforeach()

add_custom_command(OUTPUT ${messages} DEPENDS ${protos} VERBATIM
  COMMAND protobuf::protoc -I ${root} --cpp_out=${generated} ${protos})

add_library(seinhuis_messages STATIC ${messages})
target_include_directories(seinhuis_messages SYSTEM PUBLIC ${generated})
target_link_libraries(seinhuis_messages PUBLIC protobuf::libprotobuf)

# protoc gives the statics of every file the same names.
set_target_properties(seinhuis_messages PROPERTIES UNITY_BUILD OFF)

install(FILES ${protos} DESTINATION share/seinhuis/proto/seinhuis/v1 COMPONENT client)
