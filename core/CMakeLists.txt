arcscope_layer(arcscope_core .)
target_link_libraries(arcscope_core PUBLIC Qt6::Core Threads::Threads PRIVATE ZLIB::ZLIB PkgConfig::toml
    PkgConfig::libzip)
set_source_files_properties(base/version.cpp PROPERTIES
    COMPILE_DEFINITIONS ARCSCOPE_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)

if(ARCSCOPE_DBUS)
    target_link_libraries(arcscope_core PRIVATE Qt6::DBus)
endif()

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
# Every translation has the same contexts, so any one gives the list.
set(german ${PROJECT_SOURCE_DIR}/translations/arcscope_de.ts)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${german})
file(STRINGS ${german} contexts REGEX "<name>")
list(TRANSFORM contexts REPLACE " *</?name>" "")
list(JOIN contexts "," contexts)
set_source_files_properties(base/language.cpp PROPERTIES COMPILE_DEFINITIONS ARCSCOPE_TRANSLATION_CONTEXTS="${contexts}")
qt_add_lrelease(arcscope_core TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(arcscope_core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
file(GLOB messages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/messages/*)
qt_add_resources(arcscope_core messages PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${messages})
file(GLOB profiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/profiles/*.toml)
qt_add_resources(arcscope_core profiles PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${profiles})
file(GLOB driver CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/driver/*.in)
qt_add_resources(arcscope_core driver PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${driver})
