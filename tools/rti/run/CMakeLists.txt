# Relative, so that an installation can be moved.
file(RELATIVE_PATH bin_to_libexec
    ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/escapement)

# Each name in quotes, with a comma after it.
get_property(models GLOBAL PROPERTY ESCAPEMENT_MODELS)
list(TRANSFORM models REPLACE ".+" "\"\\0\",")
list(JOIN models "" models)

target_sources(rti PRIVATE ../run.c
    call.c complain.c consult.c descendants.c federation.c guests.c inquiry.c keeper.c model.c
    outlet.c plan.c relay.c subject.c supervise.c)
target_compile_definitions(rti PRIVATE BIN_TO_LIBEXEC="${bin_to_libexec}" "SHIPPED_MODELS=${models}")
target_link_libraries(rti PRIVATE rti_client)
