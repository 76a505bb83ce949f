# An ordinary program cannot link a sanitized library, and the test installs under its own prefix,
# which absolute folders would escape.
if(ESCAPEMENT_SANITIZE)
    return()
endif()
foreach(folder BINDIR DATADIR INCLUDEDIR LIBDIR LIBEXECDIR)
    if(IS_ABSOLUTE "${CMAKE_INSTALL_${folder}}")
        return()
    endif()
endforeach()

add_library(test_installation STATIC installation.c)
target_link_libraries(test_installation PUBLIC test_support)
target_compile_definitions(test_installation PUBLIC
    BUILD_DIR="${PROJECT_BINARY_DIR}"
    CMAKE_COMMAND="${CMAKE_COMMAND}"
    C_COMPILER="${CMAKE_C_COMPILER}"
    INSTALL_BINDIR="${CMAKE_INSTALL_BINDIR}"
    INSTALL_DATADIR="${CMAKE_INSTALL_DATADIR}"
    INSTALL_LIBDIR="${CMAKE_INSTALL_LIBDIR}")

add_check_test(install SOURCES install.c LIBRARIES test_installation test_federations
    PROGRAMS escapement)
add_check_test(tutorial SOURCES tutorial.c LIBRARIES test_installation test_runs
    PROGRAMS escapement)
