# Every source here but the window's probe goes into one program, which is optimised and is not run by CTest.
arcscope_sources(sources .)
add_executable(arcscope_bench main.cpp ${sources})
target_link_libraries(arcscope_bench PRIVATE arcscope_device arcscope_test_support)
add_dependencies(arcscope_bench arcscope-cli)
target_precompile_headers(arcscope_bench PRIVATE ${ARCSCOPE_COMMON_HEADERS})
set_target_properties(arcscope_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}
    UNITY_BUILD_MODE GROUP)

add_executable(arcscope_window_probe window_probe/main.cpp bacnet_traffic.cpp)
target_link_libraries(arcscope_window_probe PRIVATE arcscope_gui)
set_target_properties(arcscope_window_probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}
    UNITY_BUILD OFF)
add_dependencies(arcscope_bench arcscope_window_probe)
