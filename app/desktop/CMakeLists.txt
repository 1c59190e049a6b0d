arcscope_layer(arcscope_desktop .)
target_link_libraries(arcscope_desktop PUBLIC arcscope_core PRIVATE Qt6::DBus)
