add_model(factory FOM factory.xml
    SOURCES automaton.c delay.c example.c factory.c floor.c graphviz.c labels.c module_file.c
            names.c network_file.c paths.c plant.c predict.c publish.c results.c route.c
            structure.c supply.c tables.c)
add_model_text(factory two_plants two-plants.json)
