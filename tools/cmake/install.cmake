# Installs what programs are built against: the headers, the libraries, a CMake package and
# pkg-config files. Every path in them is relative, so the installation can be moved.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Escapement)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/librti/include/rti TYPE INCLUDE)
install(TARGETS rti_shared rti_static rti_sim_shared rti_sim_static EXPORT EscapementTargets)
install(EXPORT EscapementTargets NAMESPACE Escapement:: DESTINATION ${package_dir})

write_basic_package_version_file(${PROJECT_BINARY_DIR}/package/EscapementConfigVersion.cmake
    COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/EscapementConfig.cmake
              ${PROJECT_BINARY_DIR}/package/EscapementConfigVersion.cmake
        DESTINATION ${package_dir})

file(RELATIVE_PATH pc_to_includes
    ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
foreach(pc rti.pc rti-sim.pc)
    configure_file(${CMAKE_CURRENT_LIST_DIR}/${pc}.in ${PROJECT_BINARY_DIR}/package/${pc} @ONLY)
    install(FILES ${PROJECT_BINARY_DIR}/package/${pc} DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()
