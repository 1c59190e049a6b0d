arcscope_layer(arcscope_device .)
target_link_libraries(arcscope_device PUBLIC arcscope_core PRIVATE PkgConfig::libusb)

file(GLOB scenarios CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/scenarios/*.toml)
qt_add_resources(arcscope_device scenarios PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${scenarios})
