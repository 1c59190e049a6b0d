arcscope_layer(arcscope_device .)
target_link_libraries(arcscope_device PUBLIC arcscope_core PRIVATE PkgConfig::libusb)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    pkg_check_modules(libpcap REQUIRED IMPORTED_TARGET libpcap)
    target_link_libraries(arcscope_device PRIVATE PkgConfig::libpcap)
    set(other_systems net/system_host_other.cpp)
else()
    file(GLOB_RECURSE other_systems *_linux.cpp)
endif()
set_source_files_properties(${other_systems} PROPERTIES HEADER_FILE_ONLY ON)

file(GLOB scenarios CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/scenarios/*.toml)
qt_add_resources(arcscope_device scenarios PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${scenarios})
