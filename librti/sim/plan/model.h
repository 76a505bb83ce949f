/* A model's description, checked, and copied into the structs of this release. */
#ifndef PLAN_MODEL_H
#define PLAN_MODEL_H

#include <rti/sim/model.h>

#include "base/error.h"

/* As the program was compiled. */
struct struct_sizes {
    size_t model;
    size_t parameter;
    size_t measure;
};

struct model {
    rti_sim_model given; /* its tables are the two below */
    rti_sim_parameter *parameters;
    rti_sim_measure *measures;
    size_t measure_count;
    size_t kind_count; /* 0 if the kinds of events have no names */
};

/* Free the model whatever the result. */
rti_status model_adopt(struct model *model, const rti_sim_model *given, struct struct_sizes sizes,
                       struct error *error);

/* Appends a measure, whose texts must outlive the model. */
rti_status model_add_measure(struct model *model, rti_sim_measure measure, struct error *error);

void model_free(struct model *model);

#endif
