arcscope_layer(arcscope_cli .)
target_link_libraries(arcscope_cli PUBLIC arcscope_device PRIVATE CLI11::CLI11)
arcscope_program(arcscope-cli main.cpp arcscope_cli)
