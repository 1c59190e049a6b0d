arcscope_layer(arcscope_cli .)
target_link_libraries(arcscope_cli PUBLIC arcscope_device PRIVATE CLI11::CLI11)
arcscope_program(arcscope-cli main.cpp arcscope_cli)
if(CMAKE_UNITY_BUILD)
    # This folder is then a single file, and precompiling for it would only add time.
    set_target_properties(arcscope_cli PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endif()
