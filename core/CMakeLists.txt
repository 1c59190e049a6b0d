arcscope_layer(arcscope_core .)
target_link_libraries(arcscope_core PUBLIC Qt6::Core Threads::Threads PRIVATE ZLIB::ZLIB PkgConfig::toml)
set_source_files_properties(base/version.cpp PROPERTIES
    COMPILE_DEFINITIONS ARCSCOPE_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
