find_package(Protobuf REQUIRED)
find_package(gRPC CONFIG REQUIRED)

# Generated headers are included as "seinhuis/v1/seat.pb.h".
set(root ${PROJECT_SOURCE_DIR}/proto)
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})

foreach(subject IN ITEMS station view seat exercise audit server results class)
  set(stem ${generated}/seinhuis/v1/${subject})
  list(APPEND protos ${root}/seinhuis/v1/${subject}.proto)
  list(APPEND messages ${stem}.pb.h ${stem}.pb.cc)
  list(APPEND stubs ${stem}.grpc.pb.h ${stem}.grpc.pb.cc)
endforeach()
list(FILTER stubs EXCLUDE REGEX "/(station|view|results)\\.grpc\\.pb\\.cc$") # These have no service.

add_custom_command(OUTPUT ${messages} DEPENDS ${protos} VERBATIM
  COMMAND protobuf::protoc -I ${root} --cpp_out=${generated} ${protos})
add_custom_command(OUTPUT ${stubs} DEPENDS ${protos} VERBATIM
  COMMAND protobuf::protoc -I ${root} --grpc_out=${generated}
          --plugin=protoc-gen-grpc=$<TARGET_FILE:gRPC::grpc_cpp_plugin> ${protos})

add_library(seinhuis_messages STATIC ${messages})
target_include_directories(seinhuis_messages SYSTEM PUBLIC ${generated})
target_link_libraries(seinhuis_messages PUBLIC protobuf::libprotobuf)

# For clients; the server serves every method from its encoded bytes.
add_library(seinhuis_stubs STATIC ${stubs})
target_link_libraries(seinhuis_stubs PUBLIC seinhuis_messages gRPC::grpc++)

# protoc gives the statics of every file the same names.
set_target_properties(seinhuis_messages PROPERTIES UNITY_BUILD OFF)

install(FILES ${protos} DESTINATION share/seinhuis/proto/seinhuis/v1 COMPONENT client)
