add_model(clinic FOM clinic.xml
    SOURCES clinic.c centre.c measures.c placement.c tree.c village.c)
