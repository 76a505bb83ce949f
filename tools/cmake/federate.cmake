# add_federate(NAME file...)
# A program that uses only the public headers and the shared library. It is installed in
# libexec/escapement, where `rti run` finds it by its bare name.
function(add_federate name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE rti_shared)
    file(RELATIVE_PATH libraries
        ${CMAKE_INSTALL_FULL_LIBEXECDIR}/escapement ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(${name} PROPERTIES INSTALL_RPATH "$ORIGIN/${libraries}")
    add_dependencies(escapement ${name})
    install(TARGETS ${name} DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/escapement)
endfunction()

# add_model(NAME FOM file SOURCES file...)
# A federate on the model kernel, which `rti run` knows by its name. The text of the FOM is built in
# as `const char model_fom[]`, and the file is installed for those who subscribe.
function(add_model name)
    cmake_parse_arguments(PARSE_ARGV 1 model "" "FOM" "SOURCES")
    file(READ ${model_FOM} bytes HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
    set(fom_source ${CMAKE_CURRENT_BINARY_DIR}/${name}_fom.c)
    file(CONFIGURE OUTPUT ${fom_source} CONTENT "const char model_fom[] = {${bytes}0};\n" @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${model_FOM})

    add_federate(${name} ${model_SOURCES} ${fom_source})
    target_link_libraries(${name} PRIVATE rti_sim_shared)
    # A digest is the same on every processor only if each product is rounded before it is added.
    target_compile_options(${name} PRIVATE -ffp-contract=off)
    set_property(GLOBAL APPEND PROPERTY ESCAPEMENT_MODELS ${name})
    install(FILES ${model_FOM} DESTINATION ${CMAKE_INSTALL_DATADIR}/escapement/federates/${name})
endfunction()
