add_federate(example-stepped stepped/stepped.c)
add_federate(example-customers next_message/customers.c)
add_federate(example-teller next_message/teller.c)
add_federate(example-sentry sparse_steps/sentry.c)
add_federate(example-poll-loop poll_loop/poll_loop.c)
add_federate(example-giver optimistic/giver.c)
add_federate(example-watcher watcher/watcher.c)

# The tutorial builds it against an installation. Here it only has to compile.
add_library(example-queue OBJECT queue/queue.c)
target_link_libraries(example-queue PRIVATE Escapement::sim)

install(DIRECTORY stepped next_message sparse_steps poll_loop optimistic watcher queue
        DESTINATION ${CMAKE_INSTALL_DATADIR}/escapement/examples)
